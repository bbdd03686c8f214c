FROM node:22-slim AS build
WORKDIR /app
COPY . .
RUN corepack yarn install
RUN corepack yarn build
# This takes the build tools out again.
RUN corepack yarn workspaces focus --production

FROM node:22-slim
WORKDIR /app
COPY --from=build /app/package.json package.json
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/build build
RUN mkdir var
RUN chown node var
USER node
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
EXPOSE 3000
VOLUME /app/var
HEALTHCHECK --start-period=30s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/ok`).then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1))"]
CMD ["node", "build/server.js"]
