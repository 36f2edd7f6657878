# From the repository's top folder: docker build --file deploy/Dockerfile --tag riverledger .
FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY . .
# The image has libpq-dev and a C compiler.
RUN cargo install --locked --features postgres --path . --root /built

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install --yes --no-install-recommends libpq5 ca-certificates tzdata \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --home-dir /data --no-create-home riverledger \
    && install --directory --owner riverledger --mode 0700 /data
COPY --from=build /built/bin/riverledger /usr/local/bin/
USER 10001
# The default ledger, riverledger.db, is in this folder.
WORKDIR /data
VOLUME /data
ENV RIVERLEDGER_LISTEN=0.0.0.0:8080 RIVERLEDGER_LOG_FORMAT=json
EXPOSE 8080
ENTRYPOINT ["riverledger"]
CMD ["serve"]
