CREATE TYPE "Status" AS ENUM ('OPEN', 'SHIPPED');

CREATE TABLE "User" ("id" TEXT PRIMARY KEY, "name" TEXT NOT NULL, "role" TEXT NOT NULL, "password" TEXT NOT NULL);

CREATE TABLE "Customer" ("id" SERIAL PRIMARY KEY, "name" TEXT NOT NULL, "email" TEXT NOT NULL);
CREATE UNIQUE INDEX "Customer_email_key" ON "Customer"("email");

CREATE TABLE "Order" (
  "id" SERIAL PRIMARY KEY,
  "number" TEXT NOT NULL,
  "status" "Status" NOT NULL DEFAULT 'OPEN',
  "takenBy" TEXT,
  "customerId" INTEGER NOT NULL REFERENCES "Customer"("id") ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Order_number_key" ON "Order"("number");

CREATE TABLE "OrderLine" (
  "id" SERIAL PRIMARY KEY,
  "orderId" INTEGER NOT NULL REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "product" TEXT NOT NULL,
  "quantity" INTEGER NOT NULL
);
