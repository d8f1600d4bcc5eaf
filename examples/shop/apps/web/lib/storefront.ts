import { type Prisma, prisma } from "@shop/db";

const productParts = {
  images: { orderBy: { position: "asc" }, take: 1 },
  variants: { orderBy: { price: "asc" } },
} satisfies Prisma.ProductInclude;

export type ShownProduct = Prisma.ProductGetPayload<{ include: typeof productParts }>;

export type Shop = Prisma.OrganizationGetPayload<{
  include: { products: { include: typeof productParts }; articles: true };
}>;

/** Reads with the shop's own client, so it must leave out deleted products itself. */
export function readShops(): Promise<Shop[]> {
  return prisma.organization.findMany({
    orderBy: { name: "asc" },
    include: {
      products: {
        where: { published: true, deletedAt: null },
        orderBy: [{ position: "asc" }, { name: "asc" }, { id: "asc" }],
        include: productParts,
      },
      articles: { where: { publishedOn: { lte: new Date() } }, orderBy: { publishedOn: "desc" }, take: 2 },
    },
  });
}
