"use client";

import type { ComponentProps, ReactNode } from "react";
import { useFormStatus } from "react-dom";

/** Rests while its form is on its way. */
export function SubmitButton({ className = "", ...button }: ComponentProps<"button">): ReactNode {
  return <button {...button} disabled={useFormStatus().pending} className={`button ${className}`} />;
}
