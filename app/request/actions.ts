"use server";

import type { Answer } from "staple/next";
import { request } from "@/lib/resources/request";
import { staple } from "../admin/staple";

export async function requestAction(_previous: Answer | null, data: FormData): Promise<Answer> {
  return staple.submitPublicForm(request, data);
}
