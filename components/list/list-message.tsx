import type { ReactNode } from "react";
import { Notice } from "../ui/notice";

interface Props {
  isSuccess: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Says how an edit in a list has ended. It sits above the bar of bulk actions. */
export function ListMessage({ isSuccess, onClose, children }: Props): ReactNode {
  return (
    <div
      className="bg-surface shadow-menu fixed end-4 bottom-20 z-10 ms-4 max-w-md cursor-pointer rounded-lg"
      onClick={onClose}
    >
      <Notice tone={isSuccess ? "success" : "danger"}>{children}</Notice>
    </div>
  );
}
