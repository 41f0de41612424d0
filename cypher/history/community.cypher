MATCH (history:History {_history: $domain})
RETURN history.users AS users, history.version AS version, history.learned AS learned
