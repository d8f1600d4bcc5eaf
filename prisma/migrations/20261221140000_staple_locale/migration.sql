-- AlterTable
ALTER TABLE "staple"."StapleProfile" ADD COLUMN "locale" VARCHAR(35);
