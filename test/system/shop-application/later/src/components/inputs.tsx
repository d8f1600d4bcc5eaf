"use client";

import type { CustomComponents } from "staple/ui";

export const components: CustomComponents = {
  inputs: {
    number: ({ field, control }) => (
      <input {...control} className="control" placeholder="How many" defaultValue={field.text} />
    ),
  },
};
