import type { ReactNode } from "react";
import type { OwnComponentProps } from "staple/plugins/own-components";
import { FormSection } from "staple/ui";
import styles from "./storefront.module.css";

/** The organization's fields, beside its sign as visitors will see it. */
export function Storefront({ record, values }: OwnComponentProps<"Organization">): ReactNode {
  const { name, tagline } = values.organization ?? {};
  const isChanged = name !== record?.name || tagline !== record?.tagline;
  return (
    <div className={styles.editor}>
      <FormSection name="organization" />
      <figure className={styles.sign}>
        <strong>{name}</strong>
        <p>{tagline}</p>
        <figcaption>{isChanged ? "Visitors see this once you save." : "Visitors see this."}</figcaption>
      </figure>
    </div>
  );
}
