import type { ComponentType } from "react";
import type { InputProps } from "staple/ui";

/** The application's own input components, by the name that a field or its kind gives as `input`. */
export const CUSTOM_INPUTS: Record<string, ComponentType<InputProps>> = {};
