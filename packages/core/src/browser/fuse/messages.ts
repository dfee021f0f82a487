// What a page and Fuse's worker send each other.
import type { FuseService } from "./service.ts";

export type Request = [id: number, name: keyof FuseService | "start", values: unknown[]];
export type Reply = [id: number, value: unknown, error?: string];
