import type { ComponentProps, ReactNode } from "react";
import { Form } from "../form/form";

export default function RowEditor({
  span,
  ...form
}: ComponentProps<typeof Form> & { span: number }): ReactNode {
  return (
    <tr id="row-editor" className="bg-canvas">
      <td colSpan={span} className="max-w-none overflow-visible pt-3 whitespace-normal">
        <div className="sticky start-4 max-w-[min(48rem,100vw-4rem)]">
          <Form {...form} />
        </div>
      </td>
    </tr>
  );
}
