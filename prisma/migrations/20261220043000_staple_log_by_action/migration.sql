-- CreateIndex
CREATE INDEX "StapleEdit_action_at_id_idx" ON "staple"."StapleEdit"("action", "at", "id");
