import { EDIT } from "../../engine/forms/tabs";
import type { WebPlugin } from "../../next/plugin";
import { ReadingPage, titleForReading } from "./pages/reading";

export const web: WebPlugin = {
  resourcePages: {
    "[id]": {
      render: ReadingPage,
      recordTitle: titleForReading,
      when: ({ resource, query }) => resource?.figures !== undefined && !query.has(EDIT),
      roles: "all",
      messages: ["form", "list"],
      form: "saveRecordAction",
    },
  },
};
