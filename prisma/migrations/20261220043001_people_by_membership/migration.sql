-- CreateIndex
CREATE INDEX "Person_isMember_id_idx" ON "Person"("isMember", "id");
