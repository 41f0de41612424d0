# Neo4j with its Browser (http://localhost:7474) and the API with the demos (http://localhost:4000).
#   NEO4J_PASSWORD=<at least 8 characters> ONTOREC_SERVER_KEY=<at least 16> docker compose up
# Each service checks its own variables when it starts, so that `docker compose down` needs none.
services:
  neo4j:
    image: neo4j:5.26-community
    restart: unless-stopped
    stop_grace_period: 60s
    environment:
      FIRST_PASSWORD: ${NEO4J_PASSWORD:-} # The image would take a name that starts with NEO4J_ for a setting.
      EXTENSION_SCRIPT: /set-password.sh
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_server_memory_heap_max__size: 2g
    ports:
      - 127.0.0.1:7474:7474
      - 127.0.0.1:7687:7687
    volumes:
      - neo4j-data:/data
      - ./docker/set-password.sh:/set-password.sh:ro
    healthcheck:
      test: ["CMD-SHELL", 'NEO4J_USERNAME=neo4j NEO4J_PASSWORD="$$FIRST_PASSWORD" cypher-shell "RETURN 1"']
      interval: 10s
      timeout: 10s
      retries: 12
      start_period: 20s

  api:
    build: .
    restart: unless-stopped
    stop_grace_period: 35s # Requests get 30 s to finish.
    command: serve /knowledge/cameras /knowledge/loans /knowledge/textbook --host 0.0.0.0 --neo4j bolt://neo4j:7687
    environment:
      NEO4J_PASSWORD: ${NEO4J_PASSWORD:-}
      ONTOREC_SERVER_KEY: ${ONTOREC_SERVER_KEY:-}
      ONTOREC_ADMIN_KEY: ${ONTOREC_ADMIN_KEY:-}
      ONTOREC_JWT_SECRET: ${ONTOREC_JWT_SECRET:-}
      ONTOREC_JWKS_URL: ${ONTOREC_JWKS_URL:-}
      ONTOREC_JWT_ISSUER: ${ONTOREC_JWT_ISSUER:-}
      ONTOREC_JWT_AUDIENCE: ${ONTOREC_JWT_AUDIENCE:-}
      ONTOREC_ALLOW_ORIGIN: ${ONTOREC_ALLOW_ORIGIN:-}
      ONTOREC_RETENTION_DAYS: ${ONTOREC_RETENTION_DAYS:-}
      ONTOREC_NEO4J_TIMEOUT: ${ONTOREC_NEO4J_TIMEOUT:-}
      ONTOREC_LOG: ${ONTOREC_LOG:-}
    volumes:
      - knowledge:/knowledge # It starts with the demos, and keeps what the workbench saves.
    ports:
      - 127.0.0.1:4000:4000
    depends_on:
      neo4j:
        condition: service_healthy
    healthcheck:
      test: ["CMD", "node", "-e", "fetch('http://127.0.0.1:4000/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
      interval: 10s
      timeout: 5s
      retries: 6
      start_period: 30s

volumes:
  knowledge:
  neo4j-data:
