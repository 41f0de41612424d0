MATCH (history:History {_history: $domain})
RETURN history.erasures AS erasures, reverse(COLLECT {
  MATCH (consultation:Consultation) WHERE consultation.domain = $domain AND consultation._change > $change
  RETURN [consultation._change, consultation._record] ORDER BY consultation._change DESC LIMIT $limit
}) AS rows
