import Image from "next/image";
import type { ReactNode } from "react";
import { formatMoney } from "@/lib/money";
import type { ShownProduct } from "@/lib/storefront";
import { RichText } from "./rich-text";

export function ProductCard({ product }: { product: ShownProduct }): ReactNode {
  const [image] = product.images;
  const [cheapest, ...others] = product.variants;
  return (
    <li>
      <div className="aspect-square overflow-hidden rounded-xl bg-rule">
        {/* An upload's column holds a path on this site, which needs no conversion. */}
        {image && (
          <Image
            src={image.url}
            alt={image.alt ?? ""}
            width={400}
            height={400}
            className="size-full object-cover"
          />
        )}
      </div>
      <div className="mt-3 flex flex-wrap items-baseline justify-between gap-x-3">
        <h3 className="font-medium">{product.name}</h3>
        {cheapest && (
          <p className="text-sm text-clay tabular-nums">
            {others.length > 0 && "from "}
            {formatMoney(cheapest.price)}
          </p>
        )}
      </div>
      <RichText text={product.description} format="markdown" className="mt-1" />
    </li>
  );
}
