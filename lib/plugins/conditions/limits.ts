export interface ConditionLimits {
  /** The length of the JSON in UTF-8, since it must fit into a URL. */
  characters: number;
  /** The fields and relations that it names, each as often as it is named. */
  fields: number;
  /** The levels of AND, OR, NOT and relations inside each other. */
  levels: number;
  /** The relations on the way to one field. */
  relations: number;
}

export const LIMITS: ConditionLimits = { characters: 4000, fields: 60, levels: 10, relations: 3 };

/** The builder stops sooner, since a click on a group or a chart adds conditions of its own. */
export const BUILDER_LIMITS: ConditionLimits = { characters: 3000, fields: 45, levels: 9, relations: 3 };
