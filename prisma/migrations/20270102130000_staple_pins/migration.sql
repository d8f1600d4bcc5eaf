-- CreateTable
CREATE TABLE "staple"."StaplePin" (
    "id" SERIAL NOT NULL,
    "userId" INTEGER,
    "scope" TEXT,
    "resource" VARCHAR(200) NOT NULL,
    "name" VARCHAR(60) NOT NULL,
    "kind" VARCHAR(20) NOT NULL,
    "query" TEXT NOT NULL,
    "date" VARCHAR(200),
    "position" INTEGER NOT NULL,

    CONSTRAINT "StaplePin_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "StaplePin_userId_idx" ON "staple"."StaplePin"("userId");

-- AddForeignKey
ALTER TABLE "staple"."StaplePin" ADD CONSTRAINT "StaplePin_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;
