# The Neo4j image sources this before it starts the server. It stands in for NEO4J_AUTH, which takes no password with a slash.
if [ "${#FIRST_PASSWORD}" -lt 8 ]; then
  echo "Set NEO4J_PASSWORD to a password of at least 8 characters." >&2
  exit 1
fi
# It has no effect on a database that has been started before.
neo4j-admin dbms set-initial-password -- "$FIRST_PASSWORD"
chown -R neo4j:neo4j /data/dbms /logs
