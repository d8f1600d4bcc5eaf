-- AlterTable
ALTER TABLE "staple"."StapleDelivery" ADD COLUMN     "change" UUID;

-- AlterTable
ALTER TABLE "staple"."StapleMail" ADD COLUMN     "change" UUID,
ADD COLUMN     "visibleTo" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "staple"."StapleNotification" ADD COLUMN     "change" UUID;

-- CreateIndex
CREATE INDEX "StapleDelivery_change_idx" ON "staple"."StapleDelivery"("change");

-- CreateIndex
CREATE INDEX "StapleMail_change_idx" ON "staple"."StapleMail"("change");

-- CreateIndex
CREATE INDEX "StapleNotification_change_idx" ON "staple"."StapleNotification"("change");
