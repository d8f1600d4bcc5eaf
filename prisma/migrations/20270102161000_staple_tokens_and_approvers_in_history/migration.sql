-- AlterTable
ALTER TABLE "staple"."StapleEdit" ADD COLUMN     "approverId" INTEGER,
ADD COLUMN     "approverName" VARCHAR(254),
ADD COLUMN     "token" VARCHAR(60);
