-- DropIndex
DROP INDEX "Ticket_customerId_idx";

-- CreateIndex
CREATE INDEX "Ticket_customerId_createdAt_id_idx" ON "Ticket"("customerId", "createdAt", "id");
