import type { ReactNode } from "react";
import type { ListView } from "@/lib/engine/lists/view";
import { RETURN_URL } from "@/lib/engine/return-url";

export const BULK_FORM = "bulk";

/** Each button leads to a page that shows the count and asks. With JavaScript it appears once a row is ticked. */
export function BulkBar({ view: { path, returnUrl, actions } }: { view: ListView }): ReactNode {
  if (actions.length === 0) return null;
  return (
    <form
      id={BULK_FORM}
      action={`${path}/bulk`}
      aria-label="Change many"
      className="card script:not-group-has-[[name=ids]:checked]/list:hidden group-has-[[name=ids]:checked]/list:shadow-menu bottom-3 bulk-bar flex flex-wrap items-center gap-1.5 p-2 group-has-[[name=ids]:checked]/list:sticky"
    >
      <input type="hidden" name={RETURN_URL} value={returnUrl ?? ""} />
      <label className="mr-auto flex min-h-8 items-center gap-2 px-2">
        <input type="checkbox" name="all" className="size-4" /> Everything that matches
      </label>
      {actions.map(({ value, label }) => (
        <button
          key={value}
          name="action"
          value={value}
          className={`button px-2 text-xs ${value === "delete" ? "text-danger" : ""}`}
        >
          {label}
        </button>
      ))}
    </form>
  );
}
