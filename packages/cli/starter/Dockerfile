FROM node:24-slim AS build
WORKDIR /app
COPY package*.json ./
COPY vendor vendor
RUN npm ci
COPY . .
# Without the last flag, npm would keep Vite and TypeScript as LiVue's optional peers.
RUN npm run build && npm prune --omit=dev --legacy-peer-deps

FROM node:24-slim
WORKDIR /app
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/public public
RUN mkdir storage && chown node storage
USER node
VOLUME /app/storage
EXPOSE 3000
# Node itself, and not npm, so that SIGTERM reaches the server.
CMD ["node", "dist/server/server.js"]
