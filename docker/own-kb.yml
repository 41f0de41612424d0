# Serves the knowledge base in a folder of yours, in place of the demos:
#   KB=./my-shop KB_OWNER=$(id -u):$(id -g) docker compose -f docker-compose.yml -f docker/own-kb.yml up
services:
  api:
    command: serve /kb --watch --host 0.0.0.0 --neo4j bolt://neo4j:7687
    user: ${KB_OWNER:-node} # So that the workbench can write to the folder.
    volumes:
      - ${KB:-./kb}:/kb
