-- AlterEnum



ALTER TYPE "staple"."StapleAction" ADD VALUE 'SIGNED_IN';
ALTER TYPE "staple"."StapleAction" ADD VALUE 'SIGN_IN_FAILED';
ALTER TYPE "staple"."StapleAction" ADD VALUE 'SECURITY';

-- AlterTable
ALTER TABLE "staple"."StapleLink" ADD COLUMN     "mailId" UUID;

-- AlterTable
ALTER TABLE "staple"."StapleMail" ADD COLUMN     "linkMinutes" INTEGER;

-- AlterTable
ALTER TABLE "staple"."StapleSession" ADD COLUMN     "browser" VARCHAR(100) NOT NULL DEFAULT '',
ADD COLUMN     "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "hasTwoFactors" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "ipAddress" VARCHAR(100) NOT NULL DEFAULT '';

-- Every session lasts 14 days.
UPDATE "staple"."StapleSession" SET "createdAt" = "expiresAt" - interval '14 days';

-- AlterTable
ALTER TABLE "staple"."StapleToken" ADD COLUMN     "expiresAt" TIMESTAMPTZ(3),
ADD COLUMN     "readOnly" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "staple"."StapleChallenge" (
    "id" VARCHAR(64) NOT NULL,
    "purpose" VARCHAR(30) NOT NULL,
    "userId" INTEGER,
    "secret" TEXT,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StapleChallenge_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleAuthenticator" (
    "userId" INTEGER NOT NULL,
    "secret" TEXT NOT NULL,
    "lastStep" INTEGER NOT NULL,
    "recoveryCodes" TEXT[],

    CONSTRAINT "StapleAuthenticator_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "staple"."StapleTwoFactorRole" (
    "role" VARCHAR(50) NOT NULL,

    CONSTRAINT "StapleTwoFactorRole_pkey" PRIMARY KEY ("role")
);

-- CreateTable
CREATE TABLE "staple"."StaplePasskey" (
    "id" VARCHAR(1400) NOT NULL,
    "userId" INTEGER NOT NULL,
    "name" VARCHAR(60) NOT NULL,
    "publicKey" BYTEA NOT NULL,
    "counter" BIGINT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StaplePasskey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleIdentity" (
    "issuer" VARCHAR(500) NOT NULL,
    "subject" VARCHAR(255) NOT NULL,
    "userId" INTEGER NOT NULL,

    CONSTRAINT "StapleIdentity_pkey" PRIMARY KEY ("issuer","subject")
);

-- CreateIndex
CREATE INDEX "StapleChallenge_userId_idx" ON "staple"."StapleChallenge"("userId");

-- CreateIndex
CREATE INDEX "StaplePasskey_userId_idx" ON "staple"."StaplePasskey"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "StapleIdentity_userId_issuer_key" ON "staple"."StapleIdentity"("userId", "issuer");

-- AddForeignKey
ALTER TABLE "staple"."StapleChallenge" ADD CONSTRAINT "StapleChallenge_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StapleAuthenticator" ADD CONSTRAINT "StapleAuthenticator_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StaplePasskey" ADD CONSTRAINT "StaplePasskey_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StapleIdentity" ADD CONSTRAINT "StapleIdentity_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;
