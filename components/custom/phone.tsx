import { Phone } from "lucide";
import type { ReactNode } from "react";
import { createIcon, type InputProps, useTranslations } from "staple/ui";

const PhoneIcon = createIcon(Phone);

export function PhoneInput({ field, control }: InputProps): ReactNode {
  const t = useTranslations();
  const digits = /^[^a-z]*/i.exec(field.text)?.[0].replace(/[^+\d]/g, "");
  return (
    <div className="flex gap-2">
      <input {...control} className="control" inputMode="tel" defaultValue={field.text} />
      {digits && !field.touched && (
        <a
          href={`tel:${digits}`}
          target="_blank"
          className="button px-2"
          aria-label={t("Call {number}", { number: field.text })}
          title={t("Call")}
        >
          <PhoneIcon />
        </a>
      )}
    </div>
  );
}
