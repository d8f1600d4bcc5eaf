import type { ReactNode } from "react";
import { limits } from "../../lib/engine/limits";
import type { ImportTarget } from "../../lib/engine/transfer/describe-targets";
import { formatCount } from "../../lib/engine/wording";
import { FileChooser, SubmitButton } from "../lazy";

export function UploadFields({ targets }: { targets: ImportTarget[] }): ReactNode {
  return (
    <div className="card flex flex-col gap-4 p-5">
      <div className="flex flex-col gap-1.5">
        <label htmlFor="file" className="font-medium">
          File
        </label>
        <FileChooser id="file" name="file" accept=".csv,.tsv,.txt,.xlsx" limit={limits.importBytes} />
        <p className="text-muted text-xs">
          CSV, TSV or XLSX, of up to {limits.importBytes / 2 ** 20} MB and {formatCount(limits.importRows)}{" "}
          rows. Nothing is stored until you have seen what would happen.
        </p>
      </div>
      <div className="flex flex-col gap-1.5">
        <p className="font-medium">Headings that are recognised</p>
        <p className="flex flex-wrap gap-1.5">
          {targets.map(({ name, label, isRequired }) => (
            <span key={name} className="badge" data-tone={isRequired ? "accent" : undefined}>
              {isRequired ? `${label} (required)` : label}
            </span>
          ))}
        </p>
        <p className="text-muted text-xs">You can match any other column in the next step.</p>
      </div>
      <SubmitButton name="step" value="upload" className="button-primary self-start">
        Upload and check
      </SubmitButton>
    </div>
  );
}
