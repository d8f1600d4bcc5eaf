import type { ComponentProps, ReactNode } from "react";
import { CircleAlert, CircleCheck, TriangleAlert } from "./icons";

const LOOKS = {
  success: { role: "status", Icon: CircleCheck },
  warning: { role: "note", Icon: TriangleAlert },
  danger: { role: "alert", Icon: CircleAlert },
};

export function Notice({
  tone,
  children,
  ...rest
}: { tone: keyof typeof LOOKS } & ComponentProps<"div">): ReactNode {
  const { role, Icon } = LOOKS[tone];
  return (
    <div role={role} data-tone={tone} className="flex gap-2.5 rounded-lg px-3.5 py-2.5" {...rest}>
      <Icon className="mt-0.5" />
      <div className="min-w-0 flex-1 space-y-1 wrap-anywhere">{children}</div>
    </div>
  );
}
