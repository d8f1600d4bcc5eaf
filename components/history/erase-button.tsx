import type { ReactNode } from "react";
import { Dropdown } from "../lazy";

/** Asks once more before it submits its form. */
export function EraseButton(): ReactNode {
  return (
    <Dropdown label="Erase" align="right" className="button button-quiet">
      <div className="flex flex-col gap-3 p-2">
        <p>The record, its history and its files will be gone. This cannot be undone.</p>
        <button name="erase" className="button button-danger">
          Erase for good
        </button>
      </div>
    </Dropdown>
  );
}
