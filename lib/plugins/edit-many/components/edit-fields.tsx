"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { Field } from "../../../../components/form/field";
import type { SectionProps } from "../../../../components/form/sections/section-props";
import { ChevronRight } from "../../../../components/shell/shell-icons";
import type { FieldView } from "../../../engine/forms/view";
import { type EditView, type FieldReview, HOW } from "../view";

type Review = NonNullable<EditView["review"]>;

export function EditFields({ section: { entries, edit = {} } }: SectionProps): ReactNode {
  const { help, review } = edit;
  const fields = entries.flatMap((entry) => entry.fields);
  const isFolded = review?.foldLabel !== undefined;
  const heading = useRef<HTMLHeadingElement>(null);
  const fold = useRef<HTMLDetailsElement>(null);
  // The user may have opened or closed it since the last answer.
  useEffect(() => {
    fold.current?.toggleAttribute("open", !isFolded);
    if (isFolded && !document.activeElement?.closest("[role=alert]")) heading.current?.focus();
  }, [review, isFolded]);

  const overview = review && (
    <div className="flex flex-col gap-3">
      <h3 ref={heading} tabIndex={-1} className="scroll-mt-32 font-semibold outline-none">
        {review.title}
      </h3>
      {review.fields.map((field) => (
        <PresentValues key={field.name} field={field} headings={review.headings} />
      ))}
    </div>
  );
  return (
    <>
      {isFolded && overview}
      <details ref={fold} open={!isFolded} className="fold">
        <summary hidden={!isFolded} className="fold-link">
          <ChevronRight className="text-muted" /> {review?.foldLabel}
        </summary>
        <div className="flex flex-col gap-4">
          {help && <p className="text-muted">{help}</p>}
          <div className="grid gap-x-5 gap-y-4 sm:grid-cols-2">
            {fields
              .filter(({ name }) => !name.endsWith(HOW))
              .map((field) => (
                <NewValue
                  key={field.name}
                  field={field}
                  how={fields.find(({ name }) => name === field.name + HOW)}
                />
              ))}
          </div>
        </div>
      </details>
      {!isFolded && overview}
    </>
  );
}

function NewValue({ field, how }: { field: FieldView; how?: FieldView }): ReactNode {
  return (
    <div className={`flex min-w-0 flex-col gap-1 ${field.isWide ? "col-span-full" : ""}`}>
      <Field field={field} />
      {how && (
        <div className="w-fit [&_label]:min-h-6 [&_label]:text-xs [&_span]:font-normal">
          <Field field={how} inTable={how.input === "select"} />
        </div>
      )}
    </div>
  );
}

function PresentValues({ field, headings }: { field: FieldReview; headings: Review["headings"] }): ReactNode {
  return (
    <div className="overflow-hidden rounded-md border">
      <table className="w-full table-fixed">
        <caption className="border-b px-3 py-2 text-start">
          <span className="block wrap-anywhere">
            <b className="me-2 font-semibold">{field.label}</b> {field.change}
          </span>
          <span className="text-muted block text-xs">{field.outcome}</span>
        </caption>
        <thead className="text-muted text-xs">
          <tr>
            <th className="px-3 pt-2 pb-1 text-start font-medium">{headings.value}</th>
            <th className="w-32 truncate px-3 pt-2 pb-1 text-end font-medium">{headings.count}</th>
          </tr>
        </thead>
        <tbody>
          {field.values.map(({ label, count, isEmpty, isLost }, index) => (
            <tr key={index} className="last:*:pb-2">
              <td
                dir="auto"
                className={`px-3 py-1 wrap-anywhere rtl:text-right ${isEmpty ? "text-muted" : ""}`}
              >
                {isLost ? <del className="decoration-danger">{label}</del> : label}
              </td>
              <td className="px-3 py-1 text-end align-top tabular-nums">{count}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {field.more && <p className="text-muted px-3 pb-2 text-xs">{field.more}</p>}
    </div>
  );
}
