"use server";

import type { Answer } from "staple/next";
import { contact } from "@/lib/resources/contact";
import { staple } from "../admin/staple";

export async function contactAction(_previous: Answer | null, data: FormData): Promise<Answer> {
  return staple.submitPublicForm(contact, data);
}
