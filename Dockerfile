# Any image with Node.js 20.19 or later, npm and a shell.
ARG BASE=node:24-slim

FROM ${BASE} AS build
WORKDIR /app
COPY package.json package-lock.json ./
# The native packages come prebuilt, so none needs its install script.
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN node scripts/build.js && npm prune --omit=dev --ignore-scripts --no-audit --no-fund && mkdir /data

FROM ${BASE}
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY bin bin
COPY xsd xsd
COPY examples examples
COPY package.json LICENSE ./
# A number, since not every base has the user node.
COPY --from=build --chown=1000:1000 /data /data
USER 1000:1000
ENV NODE_ENV=production XMCDA_HOST=0.0.0.0 XMCDA_PORT=7070 XMCDA_DATA_DIR=/data
VOLUME /data
EXPOSE 7070
HEALTHCHECK --start-period=10s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.XMCDA_PORT}/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["node", "/app/bin/xmcda.js"]
CMD ["serve"]
