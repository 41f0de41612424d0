import { recordConsultation } from "../../engine/cases/record.ts";
import type { Resolvers } from "../schema-types.ts";

export const historyResolvers = {
  Mutation: {
    recordConsultation: async (_, { input }, { reading, now }) => ({
      created: await recordConsultation(input, await reading.scope(input.consultation.domain), now()),
    }),
  },
} satisfies Resolvers;
