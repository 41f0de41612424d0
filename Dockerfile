FROM node:22-slim AS build
WORKDIR /app
COPY . .
RUN npm ci --ignore-scripts && npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/lexicon lexicon
COPY --from=build /app/locales locales
COPY --from=build /app/ontology ontology
COPY --from=build /app/cypher cypher
COPY --from=build /app/graphql graphql
COPY --from=build /app/seed seed
COPY --from=build --chown=node:node /app/seed /knowledge
RUN mkdir /data && chown node /data
ENV ONTOREC_DATA=/data
VOLUME /data
USER node
EXPOSE 4000
ENTRYPOINT ["node", "dist/cli/main.js"]
