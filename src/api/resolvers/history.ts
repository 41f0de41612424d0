import { randomUUID } from "node:crypto";
import { recordConsultation } from "../../engine/cases/record.ts";
import { recordInteractions } from "../../engine/collaborative/record.ts";
import { checkCount, checkId } from "../../engine/limits.ts";
import type { Resolvers } from "../schema-types.ts";

export const historyResolvers = {
  Query: {
    interactions: async (_, { domain, user, first }, { reading }) => {
      const all = await (await reading.scope(domain)).history.interactionsOf(checkId("The user's id", user));
      return all
        .slice(0, checkCount("first", first))
        .map((it) => ({ ...it, at: it.at === undefined ? null : new Date(it.at).toISOString() }));
    },
  },
  Mutation: {
    recordConsultation: async (_, { input }, { reading, now }) => ({
      created: await reading.writing(
        input.consultation.domain,
        (scope) => recordConsultation(input, scope, now()),
        input.consultation.user ?? input.consultation.visitor,
      ),
    }),
    recordInteractions: async (_, { domain, interactions }, { reading, now, onHistoryChange }) => {
      const recorded = await reading.writing(domain, (scope) =>
        recordInteractions(interactions, scope, now(), randomUUID),
      );
      onHistoryChange?.();
      return { recorded };
    },
    eraseUser: async (_, { domain, user }, { reading, onHistoryChange }) => {
      const erased = await (await reading.scope(domain)).history.eraseUser(checkId("The user's id", user));
      onHistoryChange?.();
      return erased;
    },
  },
} satisfies Resolvers;
