// The best matches for birds, and why
WITH COLLECT { MATCH (broadest:Ontorec {_key: 'cameras concept SystemCamera'})<-[:BROADER*0..]-(narrower:Ontorec) USING INDEX SEEK broadest:Ontorec(_key) RETURN DISTINCT narrower.id } AS set0
WITH set0, COLLECT { MATCH (broadest:Ontorec {_key: 'cameras concept Viewfinder'})<-[:BROADER*0..]-(narrower:Ontorec) USING INDEX SEEK broadest:Ontorec(_key) RETURN DISTINCT narrower.id } AS set2
WITH set0, set2, COLLECT { MATCH (broadest:Ontorec {_key: 'cameras concept ActionCamera'})<-[:BROADER*0..]-(narrower:Ontorec) USING INDEX SEEK broadest:Ontorec(_key) RETURN DISTINCT narrower.id } AS set5
WITH set0, set2, set5, COLLECT { MATCH (:Ontorec {_key: 'cameras concept Maker'})<-[:BROADER*0..]-(concept9:Ontorec) WITH DISTINCT concept9 WHERE (concept9.`warranty` >= 3.0) RETURN concept9.id } AS set10
WITH set0, set2, set5, set10, COLLECT { MATCH (broadest:Ontorec {_key: 'cameras concept Stabilization'})<-[:BROADER*0..]-(narrower:Ontorec) USING INDEX SEEK broadest:Ontorec(_key) RETURN DISTINCT narrower.id } AS set13
WITH set0, set2, set5, set10, set13, COLLECT { MATCH (broadest:Ontorec {_key: 'cameras concept FixedLensCamera'})<-[:BROADER*0..]-(narrower:Ontorec) USING INDEX SEEK broadest:Ontorec(_key) RETURN DISTINCT narrower.id } AS set16
MATCH (item:`Catalog_cameras`)
WHERE ((item.`burst` >= 8.0) AND item.`inStock` IN [true] AND (item.`type` IN set0 OR (item.`zoom` >= 20.0)))
WITH set0, set2, set5, set10, set13, set16, item, item {.`burst`, .`inStock`, .`type`, .`zoom`, .`reach`, .`features`, .`sensor`, .`weight`, .`widest`, .`maker`, .`price`, .`megapixels`, .`equivalentAperture`, .`video`, .`battery`, .`depth`} AS values
WITH item,
  floor(((-0.00359594291706037) + 0.045454545454545456 * CASE WHEN (values.`reach` >= 180.0) THEN 1.0 ELSE 0.0 END + 0.05807750415740804 * CASE WHEN any(member6 IN coalesce(values.`features`, []) WHERE member6 IN set2) THEN 1.0 ELSE 0.0 END + 0.09090909090909091 * CASE WHEN (values.`reach` >= 800.0) THEN 1.0 ELSE 0.0 END + 0.11976156794420537 * CASE WHEN any(member7 IN coalesce(values.`features`, []) WHERE member7 IN ['EyeTracking']) THEN 1.0 ELSE 0.0 END + 0.051465478170194305 * CASE WHEN any(member8 IN coalesce(values.`features`, []) WHERE member8 IN ['WeatherSealing']) THEN 1.0 ELSE 0.0 END + 0.045454545454545456 * CASE WHEN (values.`type` IS NOT NULL AND NOT values.`type` IN set5) THEN 1.0 ELSE 0.0 END + 0.09090909090909091 * CASE WHEN (values.`reach` >= 600.0) THEN 1.0 ELSE 0.0 END + 0.045454545454545456 * CASE WHEN values.`sensor` IN ['ApsC', 'FullFrame', 'MicroFourThirds', 'OneInch'] THEN 1.0 ELSE 0.0 END + 0.004808746172519077 * CASE WHEN values.`maker` IN set10 THEN 1.0 ELSE 0.0 END + 0.09136617727786248 * CASE WHEN values.`price` <= 150.0 THEN 1.0 WHEN values.`price` < 4000.0 THEN (values.`price` - 4000.0) / (-3850.0) ELSE 0.0 END + 0.014426238517557234 * CASE WHEN any(member11 IN coalesce(values.`features`, []) WHERE member11 IN ['RawFiles']) THEN 1.0 ELSE 0.0 END + 0.038469969380152624 * CASE WHEN any(member12 IN coalesce(values.`features`, []) WHERE member12 IN set13) THEN 1.0 ELSE 0.0 END + 0.03606559629389308 * CASE WHEN values.`megapixels` >= 55.0 THEN 1.0 WHEN values.`megapixels` > 12.0 THEN (values.`megapixels` - 12.0) / 43.0 ELSE 0.0 END + 0.07513665894561058 * coalesce({ApsC: 0.75, Beginner: 0.0, Enthusiast: 0.25, FullFrame: 1.0, FullHd: 0.0, MicroFourThirds: 0.5, OneInch: 0.25, Professional: 0.5, SmallSensor: 0.0, Uhd4k: 0.25, Uhd8k: 0.5}[values.`sensor`], 0.0) + 0.00901639907347327 * CASE WHEN values.`equivalentAperture` <= 1.8 THEN 1.0 WHEN values.`equivalentAperture` < 11.0 THEN (values.`equivalentAperture` - 11.0) / (-9.2) ELSE 0.0 END + 0.001803279814694654 * CASE WHEN any(member14 IN coalesce(values.`features`, []) WHERE member14 IN ['FlipScreen']) THEN 1.0 ELSE 0.0 END + 0.0024043730862595386 * CASE WHEN any(member15 IN coalesce(values.`features`, []) WHERE member15 IN ['MicrophoneInput']) THEN 1.0 ELSE 0.0 END + 0.003606559629389308 * coalesce({ApsC: 1.0, Beginner: 0.0, Enthusiast: 0.5, FullFrame: 1.0, FullHd: 0.0, MicroFourThirds: 1.0, OneInch: 0.5, Professional: 1.0, SmallSensor: 0.0, Uhd4k: 0.5, Uhd8k: 1.0}[values.`video`], 0.0) + 0.0012021865431297693 * CASE WHEN values.`type` IN set16 THEN 1.0 ELSE 0.0 END + 0.001803279814694654 * CASE WHEN values.`battery` >= 800.0 THEN 1.0 WHEN values.`battery` > 200.0 THEN (values.`battery` - 200.0) / 600.0 ELSE 0.0 END + 0.00901639907347327 * CASE WHEN values.`weight` <= 150.0 THEN 1.0 WHEN values.`weight` < 1400.0 THEN (values.`weight` - 1400.0) / (-1250.0) ELSE 0.0 END + 0.006010932715648847 * CASE WHEN values.`depth` >= 40.0 THEN 1.0 WHEN values.`depth` > 0.0 THEN (values.`depth` - 0.0) / 40.0 ELSE 0.0 END + 0.0703279127730915 * CASE WHEN values.`burst` >= 25.0 THEN 1.0 WHEN values.`burst` > 4.0 THEN (values.`burst` - 4.0) / 21.0 ELSE 0.0 END + 0.08174868493282432 * CASE WHEN values.`reach` >= 600.0 THEN 1.0 WHEN values.`reach` > 50.0 THEN (values.`reach` - 50.0) / 550.0 ELSE 0.0 END + 0.004207652900954192 * CASE WHEN values.`type` IN set0 THEN 1.0 ELSE 0.0 END + 0.006010932715648847 * CASE WHEN ((values.`reach` >= 70.0) AND (values.`widest` <= 28.0)) THEN 1.0 ELSE 0.0 END) * 1000000000.0 + 0.5) / 1000000000.0 AS score,
  [CASE WHEN (values.`burst` >= 8.0) THEN 'cameras rule actionNeedsSpeed' END,
    CASE WHEN values.`inStock` IN [true] THEN 'cameras rule onlyInStock' END,
    CASE WHEN (values.`type` IN set0 OR (values.`zoom` >= 20.0)) THEN 'cameras rule wildlifeNeedsReach' END,
    CASE WHEN (values.`reach` >= 180.0) THEN 'cameras rule actionFavorsReach' END,
    CASE WHEN any(member1 IN coalesce(values.`features`, []) WHERE member1 IN set2) THEN 'cameras rule actionFavorsViewfinder' END,
    CASE WHEN (values.`reach` >= 800.0) THEN 'cameras rule birdsFavorReach' END,
    CASE WHEN any(member3 IN coalesce(values.`features`, []) WHERE member3 IN ['EyeTracking']) THEN 'cameras rule birdsFavorTracking' END,
    CASE WHEN any(member4 IN coalesce(values.`features`, []) WHERE member4 IN ['WeatherSealing']) THEN 'cameras rule natureFavorsSealing' END,
    CASE WHEN (values.`type` IS NOT NULL AND NOT values.`type` IN set5) THEN 'cameras rule stillsFavorARealLens' END,
    CASE WHEN (values.`reach` >= 600.0) THEN 'cameras rule wildlifeFavorsReach' END,
    CASE WHEN values.`sensor` IN ['ApsC', 'FullFrame', 'MicroFourThirds', 'OneInch'] THEN 'cameras rule wildlifeFavorsSensor' END,
    CASE WHEN (values.`weight` > 1500.0) THEN 'cameras rule heavyToHold' END,
    CASE WHEN (values.`widest` >= 70.0) THEN 'cameras rule noWideView' END,
    CASE WHEN true THEN 'cameras rule actionStressesQuality' END,
    CASE WHEN true THEN 'cameras rule actionStressesSpeed' END,
    CASE WHEN true THEN 'cameras rule actionStressesTelephoto' END,
    CASE WHEN true THEN 'cameras rule distanceStressesTelephoto' END,
    CASE WHEN true THEN 'cameras rule everyUsageStressesEconomy' END,
    CASE WHEN true THEN 'cameras rule natureStressesQuality' END,
    CASE WHEN true THEN 'cameras rule natureStressesRange' END] AS rules
ORDER BY score DESC, item.id LIMIT 10
RETURN item.id AS id, item, score,
  COLLECT {
    MATCH path = (rule:Ontorec)-[:WHEN|REQUIRES|PREFERS|WARNS_OF|EMPHASIZES]->() WHERE rule._key IN rules
    RETURN path
  } AS rules,
  COLLECT {
    MATCH path = (answer:Ontorec)-[:BROADER*0..]->()<-[:WHEN]-(rule:Rule)
    WHERE answer._key IN ['cameras concept Birds'] AND rule._key IN rules
    RETURN path
  } AS answers,
  COLLECT {
    MATCH path = (item)-[link]->(:Concept)-[:BROADER*0..]->(concept:Concept)
    WHERE concept._key IN ['cameras concept SystemCamera', 'cameras concept Viewfinder', 'cameras concept EyeTracking', 'cameras concept WeatherSealing', 'cameras concept ActionCamera', 'cameras concept OneInch', 'cameras concept Camera'] AND NOT link:NEIGHBOR|BORROWED_NEIGHBOR
    RETURN path
  } AS concepts
