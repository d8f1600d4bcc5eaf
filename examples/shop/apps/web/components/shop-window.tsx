import type { ReactNode } from "react";
import type { Shop } from "@/lib/storefront";
import { ProductCard } from "./product-card";
import { RichText } from "./rich-text";

export function ShopWindow({ shop }: { shop: Shop }): ReactNode {
  return (
    <section aria-label={shop.name} className="border-t border-rule py-12">
      <h2 className="font-serif text-3xl">{shop.name}</h2>
      <p className="mt-1 text-faded">{shop.tagline}</p>
      <ul className="mt-8 grid grid-cols-2 gap-x-5 gap-y-8 md:grid-cols-4">
        {shop.products.map((product) => (
          <ProductCard key={product.id} product={product} />
        ))}
      </ul>
      <div className="mt-10 grid gap-5 md:grid-cols-2">
        {shop.articles.map(({ id, title, body }) => (
          <article key={id} className="min-w-0 rounded-xl border border-rule bg-card p-6">
            <h3 className="font-serif text-xl">{title}</h3>
            <RichText text={body} className="mt-2 leading-6" />
          </article>
        ))}
      </div>
    </section>
  );
}
