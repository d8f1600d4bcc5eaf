// `_where` as a parameter of a list's URL.
import { msg, sentences } from "../../engine/i18n/translatable";
import type { ListExtension } from "../../engine/lists/list";
import type { Subject } from "./askable";
import { isAnything } from "./condition";
import { WrongCondition } from "./mistakes";
import { parseCondition, readJson } from "./parse-condition";
import { toPrisma } from "./to-prisma";
import { WHERE } from "./with-condition";

export function whereExtension(subject: Subject): ListExtension {
  return {
    parameter: WHERE,
    read(texts, notices) {
      try {
        const json = readJson(texts);
        return isAnything(parseCondition(subject, json)) ? "" : JSON.stringify(json);
      } catch (error) {
        if (!(error instanceof WrongCondition)) throw error;
        notices.push({
          text: sentences(error.text, msg("So the conditions were left out.")),
          error: error.text,
        });
        return "";
      }
    },
    where: (text) => toPrisma(subject, parseCondition(subject, JSON.parse(text))),
  };
}
