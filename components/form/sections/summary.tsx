import type { ReactNode } from "react";
import type { Summary as SummaryView } from "../../../lib/engine/forms/view";
import { withReturnUrl } from "../../../lib/engine/return-url";
import { Avatar } from "../../ui/avatar";
import { useFormServices } from "../form-context";

export function Summary({ summary: { title, href, details, others } }: { summary: SummaryView }): ReactNode {
  const { here = null } = useFormServices();
  return (
    <>
      <div className="flex gap-3">
        <Avatar name={title} className="size-9" />
        <div className="min-w-0 wrap-anywhere">
          <a
            href={href && withReturnUrl(href, here)}
            className="flex min-h-6 w-fit items-center font-semibold [&[href]]:hover:underline"
          >
            <bdi>{title}</bdi>
          </a>
          <dl className="text-muted">
            {details.map((detail) => (
              <div key={detail.label}>
                <dt className="sr-only">{detail.label}</dt>
                <dd className="flex min-h-6 items-center">
                  {detail.href ? (
                    <a href={detail.href} dir="ltr" className="link py-0.5">
                      {detail.text}
                    </a>
                  ) : (
                    <bdi>{detail.text}</bdi>
                  )}
                </dd>
              </div>
            ))}
          </dl>
        </div>
      </div>
      {others && (
        <div>
          <h3 className="text-muted mb-1 text-xs font-medium">{others.label}</h3>
          {others.items.map((item) => (
            <a key={item.href} href={withReturnUrl(item.href, here)} className="option -mx-2 min-h-7">
              <span className="min-w-0 flex-1 truncate">{item.title}</span>
              <span className="badge" data-tone={item.tone}>
                {item.badge}
              </span>
            </a>
          ))}
        </div>
      )}
    </>
  );
}
