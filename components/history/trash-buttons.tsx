import type { ReactNode } from "react";
import { Dropdown } from "../ui/dropdown";
import { HiddenFields } from "../ui/hidden-fields";

interface Props {
  action: (data: FormData) => Promise<void>;
  hidden: Record<string, string>;
  restoreLabel: string;
  mayErase?: boolean;
}

export function TrashButtons({ action, hidden, restoreLabel, mayErase }: Props): ReactNode {
  return (
    <form action={action} className="flex gap-2">
      <HiddenFields values={hidden} />
      <button name="restore" className="button">
        {restoreLabel}
      </button>
      {mayErase && (
        <Dropdown label="Erase" align="right" className="button button-quiet">
          <div className="flex flex-col gap-3 p-2">
            <p>This also erases its history and its files. It cannot be undone.</p>
            <button name="erase" className="button button-danger">
              Erase for good
            </button>
          </div>
        </Dropdown>
      )}
    </form>
  );
}
