# Made from schemas/ by `npm run openapi`.
openapi: 3.1.0
info:
  title: Matchproof
  version: 0.1.0
  description: >-
    Finds the best way to pair things: people with shifts, students with projects, players with each other. The things
    are **vertices**, a pair that is allowed is an **edge**, and its cost or score is its **weight**. If you are unsure,
    start with `/assignment`.


    Every answer has a **certificate**: a proof that no other answer is better. It gives each vertex a number, its
    label, such that no pair is worth more than the labels of its two ends. So no set of pairs is worth more than the
    sum of the labels, and the answer reaches that sum. (For costs, read "less".) The service checks this before it
    replies; so can you, or `/verify`.


    To generate a client, use [/openapi.json](/openapi.json). The [playground](/) draws an answer and its proof.
  license:
    name: MIT
    identifier: MIT
servers:
  - url: /
security:
  - {}
  - apiKey: []
tags:
  - name: Matching
    description: The four matching problems, and the checker.
  - name: Applications
    description: Problems that matching solves, and batches.
  - name: Jobs
    description: "Requests that were sent with `Prefer: respond-async`."
  - name: Operation
    description: Probes and metrics.
paths:
  /bipartite/max:
    post:
      operationId: bipartiteMax
      summary: Most pairs between two sides
      description:
        "Pairs as many as possible from two sides, such as people and the jobs that they can do. `edges` lists the
        pairs that are allowed. If some are left out, `hallViolator` says why: it names some who together have too few
        possible partners. In the certificate, the vertices labelled 1 touch every edge, so no answer has more pairs
        than they have places."
      tags:
        - Matching
      parameters:
        - name: structure
          in: query
          description: "Adds `structure`: who can be left out, and which pairs are forced."
          schema:
            type: boolean
        - name: capacity.left
          in: query
          description: How many partners each left vertex takes. `capacity.left.ID` sets it for one of them.
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: capacity.right
          in: query
          description: How many partners each right vertex takes. `capacity.right.ID` sets it for one of them.
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: minimum.left
          in: query
          description: The fewest partners of each left vertex. `minimum.left.ID` sets it for one of them.
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: minimum.right
          in: query
          description: The fewest partners of each right vertex. `minimum.right.ID` sets it for one of them.
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: groups.each.min
          in: query
          description:
            "For every group of a side table's `group` column: the fewest partners that each vertex of the other side
            has in it."
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: groups.each.max
          in: query
          description:
            "For every group of a side table's `group` column: the most partners that each vertex of the other side has
            in it."
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: groups.total.min
          in: query
          description: "For every group of a side table's `group` column: the fewest pairs that its members have together."
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: groups.total.max
          in: query
          description: "For every group of a side table's `group` column: the most pairs that its members have together."
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: timeLimitMs
          in: query
          description: Gives up after this long. Capped by the server's own limit.
          schema:
            type: integer
            minimum: 1
        - name: certificate
          in: query
          description: "`false` leaves the certificate out of the answer. It is still checked."
          schema:
            type: boolean
        - name: echo
          in: query
          description: "`true` adds `graph`: the input as it was read, in the form of a JSON request."
          schema:
            type: boolean
        - name: format
          in: query
          description: Overrides the format told from the content.
          schema:
            $ref: "#/components/schemas/Format"
        - name: encoding
          in: query
          description: The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16.
          schema:
            type: string
        - name: zeros
          in: query
          description: Whether a weight of 0 means no edge.
          schema:
            $ref: "#/components/schemas/Zeros"
        - name: sheet
          in: query
          description: A workbook's sheet, by name or 1-based position.
          schema:
            type: string
            minLength: 1
        - name: layout
          in: query
          description: "Tables: one edge a row, a matrix, ranked choices, or one point a row."
          schema:
            $ref: "#/components/schemas/Layout"
        - name: header
          in: query
          description: "Tables: whether the first row names the columns."
          schema:
            type: boolean
        - name: rowNames
          in: query
          description: "Tables: whether the first column of a matrix names the rows."
          schema:
            type: boolean
        - name: source
          in: query
          description:
            "Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with
            commas between, are joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: target
          in: query
          description:
            "Tables: the column of the second end, by name or 1-based position. Several, with commas between, are
            joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: weight
          in: query
          description: "Tables: the column of the weight, by name or 1-based position."
          schema:
            type: string
            minLength: 1
        - name: columns
          in: query
          description: "Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names,
            positions, or ranges such as `7-12`."
          schema:
            type: string
            minLength: 1
        - name: ignore
          in: query
          description: "Tables: columns to leave out, by name, position or range, with commas between."
          schema:
            type: string
            minLength: 1
        - name: skipRows
          in: query
          description: "Tables: how many lines to leave out at the top."
          schema:
            type: integer
            minimum: 0
        - name: values
          in: query
          description: "Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair."
          schema:
            type: string
            minLength: 1
        - name: totals
          in: query
          description: "Tables: whether a matrix's last row or column holds totals."
          schema:
            $ref: "#/components/schemas/Totals"
        - name: delimiter
          in: query
          description: "CSV: what separates the cells."
          schema:
            $ref: "#/components/schemas/Delimiter"
        - name: separator
          in: query
          description: "Tables: what parts the choices that one cell lists."
          schema:
            $ref: "#/components/schemas/Separator"
        - name: comments
          in: query
          description: "Tables: `false` reads a line that starts with `#` or `%` as data."
          schema:
            type: boolean
        - name: decimal
          in: query
          description: "Tables: the decimal mark."
          schema:
            $ref: "#/components/schemas/DecimalMark"
        - name: sides
          in: query
          description: "Tables: whether each column of an edge list is a side, or the sides are to be found from the edges."
          schema:
            $ref: "#/components/schemas/Sides"
        - name: capacityColumn
          in: query
          description: "Tables: the column of each row's capacity, by name or 1-based position."
          schema:
            type: string
            minLength: 1
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        description: "JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BipartiteMaxRequest"
            examples:
              staffing:
                summary: Three people want the same two jobs
                value:
                  edges:
                    - - ana
                      - bar
                    - - ana
                      - till
                    - - bo
                      - bar
                    - - cy
                      - till
                    - - di
                      - bar
                    - - di
                      - door
                    - - di
                      - grill
              structure:
                summary: Forced and impossible pairs
                value:
                  structure: true
                  edges:
                    - - ana
                      - bar
                    - - ana
                      - till
                    - - bo
                      - bar
                    - - bo
                      - till
                    - - cy
                      - till
                    - - cy
                      - door
                    - - di
                      - door
                    - - di
                      - grill
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: The main file. Points may come as a table for each side instead.
                left:
                  type: string
                  format: binary
                  description:
                    A table with a row for each left vertex. Its first column is the id. Columns titled `capacity`, `minimum`,
                    `unmatchedCost` and `group` give those.
                right:
                  type: string
                  format: binary
                  description: The same as `left`, for the right side.
                forbidden:
                  type: string
                  format: binary
                  description: A table of the pairs that are not allowed.
                required:
                  type: string
                  format: binary
                  description: A table of the pairs that must be in the answer.
                options:
                  type: string
                  format: binary
                  description: A JSON object with any options of a JSON request.
      responses:
        "200":
          description: "The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BipartiteAnswer"
              examples:
                staffing:
                  summary: Three people want the same two jobs
                  value:
                    size: 3
                    weight: 3
                    objective: max
                    cardinality: maximum
                    matching:
                      - left: bo
                        right: bar
                        weight: 1
                        edge: 2
                      - left: cy
                        right: till
                        weight: 1
                        edge: 3
                      - left: di
                        right: door
                        weight: 1
                        edge: 5
                    unmatched:
                      left:
                        - ana
                      right:
                        - grill
                    hallViolator:
                      side: left
                      vertices:
                        - ana
                        - bo
                        - cy
                      neighbors:
                        - bar
                        - till
                    certificate:
                      labels:
                        left:
                          ana: 0
                          bo: 0
                          cy: 0
                          di: 1
                        right:
                          bar: 1
                          till: 1
                          door: 0
                          grill: 0
                      oddSets: []
                      pairLabel: 0
                      gap: 0
                    warnings: []
            text/csv: {}
          headers:
            Server-Timing:
              description: Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.
              schema:
                type: string
            Matchproof-Warnings:
              description: The codes of the warnings, which a CSV answer has no room for.
              schema:
                type: string
            X-Request-Id:
              description: The request's own, or a new one. It is in the service's log.
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "408":
          $ref: "#/components/responses/Stalled"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/Unsupported"
        "422":
          description: "`infeasible`, with its proof, or `time-limit`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              examples:
                infeasible:
                  summary: Two shifts need someone, and only one person can come
                  value:
                    type: urn:matchproof:infeasible
                    title: No such matching
                    status: 422
                    code: infeasible
                    detail:
                      'The minimums cannot be met: on the right, "day", "night" together need 2 partners, but "ana", the only ones
                      with an edge there, can give 1. Lower a minimum, raise a capacity, or add edges.'
                    hallViolator:
                      side: right
                      vertices:
                        - day
                        - night
                      neighbors:
                        - ana
                    needed: 2
                    available: 1
                timeLimit:
                  summary: The solve took too long
                  value:
                    type: urn:matchproof:time-limit
                    title: Time limit reached
                    status: 422
                    code: time-limit
                    detail: Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.
        "500":
          $ref: "#/components/responses/Internal"
        "503":
          $ref: "#/components/responses/Overloaded"
  /assignment:
    post:
      operationId: assignment
      summary: Lowest cost or highest score between two sides
      description:
        "Pairs two sides, such as people and shifts, at the least total cost or the best total score: `objective`
        says which. Send a `matrix`, a list of `edges`, or `points`. The sides may differ in size, and `capacity` lets
        one take several. The certificate gives each row and column a label, and no rival can beat their sum."
      tags:
        - Matching
      parameters:
        - name: objective
          in: query
          description:
            "`min` for costs or ranks, `max` for scores. Required, in the body or in the query. With points, `min` by
            default."
          schema:
            $ref: "#/components/schemas/Objective"
        - name: cardinality
          in: query
          description:
            "`maximum` (default): most pairs, then best weight. `full`: fill the smaller side, or fail. `any`: best
            weight."
          schema:
            $ref: "#/components/schemas/BipartiteCardinality"
        - name: threshold
          in: query
          description: "Pair only where it pays: optimises Σ (weight − threshold). Implies `cardinality: any`."
          schema:
            type: number
            format: double
        - name: pairs
          in: query
          description: Exactly this many pairs. Excludes `cardinality` and `threshold`.
          schema:
            type: integer
            minimum: 0
        - name: amounts
          in: query
          description: A pair may be used many times, so that capacities are supplies and demands. Each pair has an `amount`.
          schema:
            type: boolean
        - name: bottleneck
          in: query
          description: First the worst pair as good as it can be, then the best total. Needs a fixed size.
          schema:
            type: boolean
        - name: alternatives
          in: query
          description: Adds up to so many of the next best matchings. Excludes `capacity`, `groups`, `loadCost` and `amounts`.
          schema:
            type: integer
            minimum: 0
            maximum: 1000
        - name: metric
          in: query
          description:
            "Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in
            degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of
            all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB."
          schema:
            $ref: "#/components/schemas/Metric"
        - name: round
          in: query
          description: "Points: rounds each distance to the nearest integer, as TSPLIB does."
          schema:
            type: boolean
        - name: maxDistance
          in: query
          description: "Points: pairs that weigh more are forbidden."
          schema:
            type: number
            minimum: 0
            format: double
        - name: capacity.left
          in: query
          description: How many partners each left vertex takes. `capacity.left.ID` sets it for one of them.
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: capacity.right
          in: query
          description: How many partners each right vertex takes. `capacity.right.ID` sets it for one of them.
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: minimum.left
          in: query
          description: The fewest partners of each left vertex. `minimum.left.ID` sets it for one of them.
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: minimum.right
          in: query
          description: The fewest partners of each right vertex. `minimum.right.ID` sets it for one of them.
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: unmatchedCost.left
          in: query
          description: What each unused place of a left vertex costs. `unmatchedCost.left.ID` sets it for one vertex.
          schema:
            type: number
            format: double
        - name: unmatchedCost.right
          in: query
          description: What each unused place of a right vertex costs. `unmatchedCost.right.ID` sets it for one vertex.
          schema:
            type: number
            format: double
        - name: loadCost.left
          in: query
          description: The cost of a left vertex's first, second, … partner, such as `0,10,20`.
          schema:
            type: string
        - name: loadCost.right
          in: query
          description: The cost of a right vertex's first, second, … partner, such as `0,10,20`.
          schema:
            type: string
        - name: groups.each.min
          in: query
          description:
            "For every group of a side table's `group` column: the fewest partners that each vertex of the other side
            has in it."
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: groups.each.max
          in: query
          description:
            "For every group of a side table's `group` column: the most partners that each vertex of the other side has
            in it."
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: groups.total.min
          in: query
          description: "For every group of a side table's `group` column: the fewest pairs that its members have together."
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: groups.total.max
          in: query
          description: "For every group of a side table's `group` column: the most pairs that its members have together."
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            format: int64
        - name: timeLimitMs
          in: query
          description: Gives up after this long. Capped by the server's own limit.
          schema:
            type: integer
            minimum: 1
        - name: certificate
          in: query
          description: "`false` leaves the certificate out of the answer. It is still checked."
          schema:
            type: boolean
        - name: echo
          in: query
          description: "`true` adds `graph`: the input as it was read, in the form of a JSON request."
          schema:
            type: boolean
        - name: format
          in: query
          description: Overrides the format told from the content.
          schema:
            $ref: "#/components/schemas/Format"
        - name: encoding
          in: query
          description: The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16.
          schema:
            type: string
        - name: zeros
          in: query
          description: Whether a weight of 0 means no edge.
          schema:
            $ref: "#/components/schemas/Zeros"
        - name: sheet
          in: query
          description: A workbook's sheet, by name or 1-based position.
          schema:
            type: string
            minLength: 1
        - name: layout
          in: query
          description: "Tables: one edge a row, a matrix, ranked choices, or one point a row."
          schema:
            $ref: "#/components/schemas/Layout"
        - name: header
          in: query
          description: "Tables: whether the first row names the columns."
          schema:
            type: boolean
        - name: rowNames
          in: query
          description: "Tables: whether the first column of a matrix names the rows."
          schema:
            type: boolean
        - name: source
          in: query
          description:
            "Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with
            commas between, are joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: target
          in: query
          description:
            "Tables: the column of the second end, by name or 1-based position. Several, with commas between, are
            joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: weight
          in: query
          description: "Tables: the column of the weight, by name or 1-based position."
          schema:
            type: string
            minLength: 1
        - name: columns
          in: query
          description: "Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names,
            positions, or ranges such as `7-12`."
          schema:
            type: string
            minLength: 1
        - name: ignore
          in: query
          description: "Tables: columns to leave out, by name, position or range, with commas between."
          schema:
            type: string
            minLength: 1
        - name: skipRows
          in: query
          description: "Tables: how many lines to leave out at the top."
          schema:
            type: integer
            minimum: 0
        - name: values
          in: query
          description: "Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair."
          schema:
            type: string
            minLength: 1
        - name: totals
          in: query
          description: "Tables: whether a matrix's last row or column holds totals."
          schema:
            $ref: "#/components/schemas/Totals"
        - name: delimiter
          in: query
          description: "CSV: what separates the cells."
          schema:
            $ref: "#/components/schemas/Delimiter"
        - name: separator
          in: query
          description: "Tables: what parts the choices that one cell lists."
          schema:
            $ref: "#/components/schemas/Separator"
        - name: comments
          in: query
          description: "Tables: `false` reads a line that starts with `#` or `%` as data."
          schema:
            type: boolean
        - name: decimal
          in: query
          description: "Tables: the decimal mark."
          schema:
            $ref: "#/components/schemas/DecimalMark"
        - name: ranks
          in: query
          description: "Tables: the weight of a first, second, … choice, such as `1,4,9`."
          schema:
            type: string
            minLength: 1
        - name: unlisted
          in: query
          description: "Tables: the weight of an option that a person did not list, which is otherwise forbidden."
          schema:
            type: number
            format: double
        - name: sides
          in: query
          description: "Tables: whether each column of an edge list is a side, or the sides are to be found from the edges."
          schema:
            $ref: "#/components/schemas/Sides"
        - name: capacityColumn
          in: query
          description: "Tables: the column of each row's capacity, by name or 1-based position."
          schema:
            type: string
            minLength: 1
        - name: side
          in: query
          description: "Tables: the column of two values that split points into sides, by name or 1-based position."
          schema:
            type: string
            minLength: 1
        - name: leftValue
          in: query
          description: "With `side`: the value that marks the left side. By default it is the first row's."
          schema:
            type: string
            minLength: 1
        - name: exact
          in: query
          description: "Tables of points: the columns in which a pair must be equal, with commas between. They are no coordinates."
          schema:
            type: string
            minLength: 1
        - name: caliper
          in: query
          description: "Tables of points: written `caliper.NAME`, the most by which a pair may differ in the column NAME."
          schema:
            type: number
            minimum: 0
            format: double
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        description: "JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AssignmentRequest"
            examples:
              shifts:
                summary: The cheapest shifts; null forbids a pair
                value:
                  objective: min
                  left:
                    - ana
                    - bo
                    - cy
                  right:
                    - day
                    - evening
                    - night
                  matrix:
                    - - 4
                      - 1
                      - 3
                    - - 2
                      - 0
                      - 5
                    - - 3
                      - 2
                      - null
              tracking:
                summary: Tracks to detections, only where closer than a threshold
                value:
                  objective: min
                  threshold: 0.5
                  matrix:
                    - - 0.125
                      - 0.75
                      - 0.875
                    - - 0.25
                      - 0.625
                      - 0.75
              reviewers:
                summary: Two reviewers for each paper
                value:
                  objective: max
                  capacity:
                    left: 2
                    right:
                      ana: 2
                      bo: 1
                      cy: 1
                  edges:
                    - - p1
                      - ana
                      - 9
                    - - p1
                      - bo
                      - 7
                    - - p1
                      - cy
                      - 4
                    - - p2
                      - ana
                      - 6
                    - - p2
                      - bo
                      - 8
                    - - p2
                      - cy
                      - 7
              minimum:
                summary: "A minimum: every shift gets someone"
                value:
                  objective: min
                  left:
                    - ana
                    - bo
                    - cy
                    - di
                  right:
                    - day
                    - evening
                    - night
                  capacity:
                    right: 2
                  minimum:
                    right: 1
                  matrix:
                    - - 1
                      - 3
                      - 9
                    - - 2
                      - 4
                      - 6
                    - - 3
                      - 1
                      - 8
                    - - 4
                      - 2
                      - 9
              required:
                summary: A required pair, and the best around it
                value:
                  objective: min
                  left:
                    - ana
                    - bo
                    - cy
                  right:
                    - day
                    - evening
                    - night
                  required:
                    - - bo
                      - night
                  matrix:
                    - - 4
                      - 1
                      - 3
                    - - 2
                      - 0
                      - 5
                    - - 3
                      - 2
                      - null
              bottleneck:
                summary: "The bottleneck: nobody waits long"
                value:
                  objective: min
                  bottleneck: true
                  left:
                    - ana
                    - bo
                    - cy
                  right:
                    - cab 1
                    - cab 2
                    - cab 3
                  matrix:
                    - - 1
                      - 6
                      - 14
                    - - 8
                      - 2
                      - 7
                    - - 6
                      - 13
                      - 11
              alternatives:
                summary: The best, and three alternatives
                value:
                  objective: max
                  alternatives: 3
                  left:
                    - ana
                    - bo
                    - cy
                  right:
                    - alto
                    - bass
                    - tenor
                  matrix:
                    - - 9
                      - 4
                      - 6
                    - - 5
                      - 8
                      - 7
                    - - 6
                      - 7
                      - 8
              dispatch:
                summary: "Points on the globe: crews to harbours"
                value:
                  metric: haversine
                  round: true
                  left:
                    - Paris
                    - Berlin
                    - Milan
                  right:
                    - Le Havre
                    - Hamburg
                    - Genoa
                    - Gdansk
                  points:
                    left:
                      - - 48.86
                        - 2.35
                      - - 52.52
                        - 13.4
                      - - 45.46
                        - 9.19
                    right:
                      - - 49.49
                        - 0.11
                      - - 53.55
                        - 9.99
                      - - 44.41
                        - 8.93
                      - - 54.35
                        - 18.65
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: The main file. Points may come as a table for each side instead.
                left:
                  type: string
                  format: binary
                  description:
                    A table with a row for each left vertex. Its first column is the id. Columns titled `capacity`, `minimum`,
                    `unmatchedCost` and `group` give those.
                right:
                  type: string
                  format: binary
                  description: The same as `left`, for the right side.
                forbidden:
                  type: string
                  format: binary
                  description: A table of the pairs that are not allowed.
                required:
                  type: string
                  format: binary
                  description: A table of the pairs that must be in the answer.
                options:
                  type: string
                  format: binary
                  description: A JSON object with any options of a JSON request.
      responses:
        "200":
          description: "The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BipartiteAnswer"
              examples:
                shifts:
                  summary: The cheapest shifts; null forbids a pair
                  value:
                    size: 3
                    weight: 6
                    objective: min
                    cardinality: maximum
                    matching:
                      - left: ana
                        right: night
                        weight: 3
                      - left: bo
                        right: evening
                        weight: 0
                      - left: cy
                        right: day
                        weight: 3
                    unmatched:
                      left: []
                      right: []
                    certificate:
                      labels:
                        left:
                          ana: 3
                          bo: 2
                          cy: 3
                        right:
                          day: 0
                          evening: -2
                          night: 0
                      oddSets: []
                      pairLabel: 0
                      gap: 0
                    warnings: []
            text/csv: {}
          headers:
            Server-Timing:
              description: Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.
              schema:
                type: string
            Matchproof-Warnings:
              description: The codes of the warnings, which a CSV answer has no room for.
              schema:
                type: string
            X-Request-Id:
              description: The request's own, or a new one. It is in the service's log.
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "408":
          $ref: "#/components/responses/Stalled"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/Unsupported"
        "422":
          description: "`infeasible`, with its proof, or `time-limit`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              examples:
                infeasible:
                  summary: Everyone must have a shift, and two can take only the same one
                  value:
                    type: urn:matchproof:infeasible
                    title: No such matching
                    status: 422
                    code: infeasible
                    detail:
                      'No matching is full: the largest has 2, and "hallViolator" shows why. For the best of that size, ask for
                      cardinality "maximum".'
                    maximumSize: 2
                    hallViolator:
                      side: left
                      vertices:
                        - ana
                        - bo
                      neighbors:
                        - day
                timeLimit:
                  summary: The solve took too long
                  value:
                    type: urn:matchproof:time-limit
                    title: Time limit reached
                    status: 422
                    code: time-limit
                    detail: Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.
        "500":
          $ref: "#/components/responses/Internal"
        "503":
          $ref: "#/components/responses/Overloaded"
  /general/max:
    post:
      operationId: generalMax
      summary: Most pairs in any graph
      description:
        Pairs as many as possible within one set, such as roommates. `edges` lists the pairs that are allowed. If
        some are left out, `tutteSet` says why. The certificate lists vertices and odd sets that cover every edge, and
        that have room for no more pairs than the answer has.
      tags:
        - Matching
      parameters:
        - name: structure
          in: query
          description: "Adds `structure`: who can be left out, and which pairs are forced."
          schema:
            type: boolean
        - name: timeLimitMs
          in: query
          description: Gives up after this long. Capped by the server's own limit.
          schema:
            type: integer
            minimum: 1
        - name: certificate
          in: query
          description: "`false` leaves the certificate out of the answer. It is still checked."
          schema:
            type: boolean
        - name: echo
          in: query
          description: "`true` adds `graph`: the input as it was read, in the form of a JSON request."
          schema:
            type: boolean
        - name: format
          in: query
          description: Overrides the format told from the content.
          schema:
            $ref: "#/components/schemas/Format"
        - name: encoding
          in: query
          description: The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16.
          schema:
            type: string
        - name: zeros
          in: query
          description: Whether a weight of 0 means no edge.
          schema:
            $ref: "#/components/schemas/Zeros"
        - name: sheet
          in: query
          description: A workbook's sheet, by name or 1-based position.
          schema:
            type: string
            minLength: 1
        - name: layout
          in: query
          description: "Tables: one edge a row, a matrix, ranked choices, or one point a row."
          schema:
            $ref: "#/components/schemas/Layout"
        - name: header
          in: query
          description: "Tables: whether the first row names the columns."
          schema:
            type: boolean
        - name: rowNames
          in: query
          description: "Tables: whether the first column of a matrix names the rows."
          schema:
            type: boolean
        - name: source
          in: query
          description:
            "Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with
            commas between, are joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: target
          in: query
          description:
            "Tables: the column of the second end, by name or 1-based position. Several, with commas between, are
            joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: weight
          in: query
          description: "Tables: the column of the weight, by name or 1-based position."
          schema:
            type: string
            minLength: 1
        - name: columns
          in: query
          description: "Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names,
            positions, or ranges such as `7-12`."
          schema:
            type: string
            minLength: 1
        - name: ignore
          in: query
          description: "Tables: columns to leave out, by name, position or range, with commas between."
          schema:
            type: string
            minLength: 1
        - name: skipRows
          in: query
          description: "Tables: how many lines to leave out at the top."
          schema:
            type: integer
            minimum: 0
        - name: values
          in: query
          description: "Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair."
          schema:
            type: string
            minLength: 1
        - name: totals
          in: query
          description: "Tables: whether a matrix's last row or column holds totals."
          schema:
            $ref: "#/components/schemas/Totals"
        - name: delimiter
          in: query
          description: "CSV: what separates the cells."
          schema:
            $ref: "#/components/schemas/Delimiter"
        - name: separator
          in: query
          description: "Tables: what parts the choices that one cell lists."
          schema:
            $ref: "#/components/schemas/Separator"
        - name: comments
          in: query
          description: "Tables: `false` reads a line that starts with `#` or `%` as data."
          schema:
            type: boolean
        - name: decimal
          in: query
          description: "Tables: the decimal mark."
          schema:
            $ref: "#/components/schemas/DecimalMark"
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        description: "JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GeneralMaxRequest"
            examples:
              hub:
                summary: Three triangles around one hub
                value:
                  edges:
                    - - a1
                      - a2
                    - - a2
                      - a3
                    - - a3
                      - a1
                    - - b1
                      - b2
                    - - b2
                      - b3
                    - - b3
                      - b1
                    - - c1
                      - c2
                    - - c2
                      - c3
                    - - c3
                      - c1
                    - - hub
                      - a1
                    - - hub
                      - b1
                    - - hub
                      - c1
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: The main file. Points may come as a table for each side instead.
                vertices:
                  type: string
                  format: binary
                  description:
                    A table with a row for each vertex of a general graph. Its first column is the id, and one titled
                    `unmatchedCost` gives that.
                forbidden:
                  type: string
                  format: binary
                  description: A table of the pairs that are not allowed.
                required:
                  type: string
                  format: binary
                  description: A table of the pairs that must be in the answer.
                options:
                  type: string
                  format: binary
                  description: A JSON object with any options of a JSON request.
      responses:
        "200":
          description: "The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GeneralAnswer"
              examples:
                hub:
                  summary: Three triangles around one hub
                  value:
                    size: 4
                    weight: 4
                    objective: max
                    cardinality: maximum
                    matching:
                      - source: a1
                        target: a2
                        weight: 1
                        edge: 0
                      - source: hub
                        target: b1
                        weight: 1
                        edge: 10
                      - source: b2
                        target: b3
                        weight: 1
                        edge: 4
                      - source: c1
                        target: c2
                        weight: 1
                        edge: 6
                    unmatched:
                      - a3
                      - c3
                    tutteSet:
                      vertices:
                        - hub
                      oddComponents: 3
                    certificate:
                      labels:
                        a1: 0
                        a2: 0
                        a3: 0
                        b1: 0
                        b2: 0
                        b3: 0
                        c1: 0
                        c2: 0
                        c3: 0
                        hub: 1
                      oddSets:
                        - label: 1
                          vertices:
                            - a1
                            - a2
                            - a3
                          parent: null
                        - label: 1
                          vertices:
                            - b1
                            - b2
                            - b3
                          parent: null
                        - label: 1
                          vertices:
                            - c1
                            - c2
                            - c3
                          parent: null
                      pairLabel: 0
                      gap: 0
                    warnings: []
            text/csv: {}
          headers:
            Server-Timing:
              description: Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.
              schema:
                type: string
            Matchproof-Warnings:
              description: The codes of the warnings, which a CSV answer has no room for.
              schema:
                type: string
            X-Request-Id:
              description: The request's own, or a new one. It is in the service's log.
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "408":
          $ref: "#/components/responses/Stalled"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/Unsupported"
        "422":
          description: "`infeasible`, with its proof, or `time-limit`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              examples:
                timeLimit:
                  summary: The solve took too long
                  value:
                    type: urn:matchproof:time-limit
                    title: Time limit reached
                    status: 422
                    code: time-limit
                    detail: Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.
        "500":
          $ref: "#/components/responses/Internal"
        "503":
          $ref: "#/components/responses/Overloaded"
  /general/weighted:
    post:
      operationId: generalWeighted
      summary: Lowest cost or highest score in any graph
      description:
        "Pairs the members of one set, such as the players of a round, at the best total score or the least total
        cost. Send `edges`, a symmetric `matrix`, or `points`. `cardinality: perfect` leaves nobody out. The certificate
        labels vertices and odd sets of them, and no rival can beat their sum."
      tags:
        - Matching
      parameters:
        - name: objective
          in: query
          description: "`min` for costs, `max` for scores. `max` by default, and `min` with points."
          schema:
            $ref: "#/components/schemas/Objective"
        - name: cardinality
          in: query
          description:
            "`any` (default with `max`): best weight. `maximum` (default with `min`): most pairs, then best weight.
            `perfect`: match every vertex, or fail."
          schema:
            $ref: "#/components/schemas/GeneralCardinality"
        - name: threshold
          in: query
          description: "Pair only where it pays: optimises Σ (weight − threshold). Implies `cardinality: any`."
          schema:
            type: number
            format: double
        - name: pairs
          in: query
          description: Exactly this many pairs. Excludes `cardinality` and `threshold`.
          schema:
            type: integer
            minimum: 0
        - name: bottleneck
          in: query
          description: First the worst pair as good as it can be, then the best total. Needs a fixed size.
          schema:
            type: boolean
        - name: alternatives
          in: query
          description: Adds up to so many of the next best matchings. Excludes `capacity`, `groups`, `loadCost` and `amounts`.
          schema:
            type: integer
            minimum: 0
            maximum: 1000
        - name: metric
          in: query
          description:
            "Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in
            degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of
            all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB."
          schema:
            $ref: "#/components/schemas/Metric"
        - name: round
          in: query
          description: "Points: rounds each distance to the nearest integer, as TSPLIB does."
          schema:
            type: boolean
        - name: maxDistance
          in: query
          description: "Points: pairs that weigh more are forbidden."
          schema:
            type: number
            minimum: 0
            format: double
        - name: unmatchedCost
          in: query
          description: What each vertex that is left out costs. `unmatchedCost.ID` sets it for one vertex.
          schema:
            type: number
            format: double
        - name: timeLimitMs
          in: query
          description: Gives up after this long. Capped by the server's own limit.
          schema:
            type: integer
            minimum: 1
        - name: certificate
          in: query
          description: "`false` leaves the certificate out of the answer. It is still checked."
          schema:
            type: boolean
        - name: echo
          in: query
          description: "`true` adds `graph`: the input as it was read, in the form of a JSON request."
          schema:
            type: boolean
        - name: format
          in: query
          description: Overrides the format told from the content.
          schema:
            $ref: "#/components/schemas/Format"
        - name: encoding
          in: query
          description: The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16.
          schema:
            type: string
        - name: zeros
          in: query
          description: Whether a weight of 0 means no edge.
          schema:
            $ref: "#/components/schemas/Zeros"
        - name: sheet
          in: query
          description: A workbook's sheet, by name or 1-based position.
          schema:
            type: string
            minLength: 1
        - name: layout
          in: query
          description: "Tables: one edge a row, a matrix, ranked choices, or one point a row."
          schema:
            $ref: "#/components/schemas/Layout"
        - name: header
          in: query
          description: "Tables: whether the first row names the columns."
          schema:
            type: boolean
        - name: rowNames
          in: query
          description: "Tables: whether the first column of a matrix names the rows."
          schema:
            type: boolean
        - name: source
          in: query
          description:
            "Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with
            commas between, are joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: target
          in: query
          description:
            "Tables: the column of the second end, by name or 1-based position. Several, with commas between, are
            joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: weight
          in: query
          description: "Tables: the column of the weight, by name or 1-based position."
          schema:
            type: string
            minLength: 1
        - name: columns
          in: query
          description: "Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names,
            positions, or ranges such as `7-12`."
          schema:
            type: string
            minLength: 1
        - name: ignore
          in: query
          description: "Tables: columns to leave out, by name, position or range, with commas between."
          schema:
            type: string
            minLength: 1
        - name: skipRows
          in: query
          description: "Tables: how many lines to leave out at the top."
          schema:
            type: integer
            minimum: 0
        - name: values
          in: query
          description: "Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair."
          schema:
            type: string
            minLength: 1
        - name: totals
          in: query
          description: "Tables: whether a matrix's last row or column holds totals."
          schema:
            $ref: "#/components/schemas/Totals"
        - name: delimiter
          in: query
          description: "CSV: what separates the cells."
          schema:
            $ref: "#/components/schemas/Delimiter"
        - name: separator
          in: query
          description: "Tables: what parts the choices that one cell lists."
          schema:
            $ref: "#/components/schemas/Separator"
        - name: comments
          in: query
          description: "Tables: `false` reads a line that starts with `#` or `%` as data."
          schema:
            type: boolean
        - name: decimal
          in: query
          description: "Tables: the decimal mark."
          schema:
            $ref: "#/components/schemas/DecimalMark"
        - name: ranks
          in: query
          description: "Tables: the weight of a first, second, … choice, such as `1,4,9`."
          schema:
            type: string
            minLength: 1
        - name: unlisted
          in: query
          description: "Tables: the weight of an option that a person did not list, which is otherwise forbidden."
          schema:
            type: number
            format: double
        - name: exact
          in: query
          description: "Tables of points: the columns in which a pair must be equal, with commas between. They are no coordinates."
          schema:
            type: string
            minLength: 1
        - name: caliper
          in: query
          description: "Tables of points: written `caliper.NAME`, the most by which a pair may differ in the column NAME."
          schema:
            type: number
            minimum: 0
            format: double
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        description: "JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GeneralWeightedRequest"
            examples:
              blossom:
                summary: A heavy triangle, which the proof needs as an odd set
                value:
                  edges:
                    - - a
                      - b
                      - 8
                    - - a
                      - c
                      - 9
                    - - b
                      - c
                      - 10
                    - - c
                      - d
                      - 7
                    - - a
                      - e
                      - 2
                    - - d
                      - e
                      - 3
              tournament:
                summary: Pair every player, with the closest ratings
                value:
                  objective: min
                  cardinality: perfect
                  vertices:
                    - ana
                    - bo
                    - cy
                    - di
                  matrix:
                    - - 0
                      - null
                      - 40
                      - 90
                    - - null
                      - 0
                      - 30
                      - 70
                    - - 40
                      - 30
                      - 0
                      - 50
                    - - 90
                      - 70
                      - 50
                      - 0
              points:
                summary: "Points in the plane: the shortest pairing"
                value:
                  points:
                    - - 0
                      - 0
                    - - 2
                      - 3
                    - - 4
                      - 0
                    - - 9
                      - 1
                    - - 11
                      - 4
                    - - 13
                      - 1
                    - - 1
                      - 8
                    - - 5
                      - 7
                    - - 8
                      - 8
                    - - 13
                      - 8
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: The main file. Points may come as a table for each side instead.
                vertices:
                  type: string
                  format: binary
                  description:
                    A table with a row for each vertex of a general graph. Its first column is the id, and one titled
                    `unmatchedCost` gives that.
                forbidden:
                  type: string
                  format: binary
                  description: A table of the pairs that are not allowed.
                required:
                  type: string
                  format: binary
                  description: A table of the pairs that must be in the answer.
                options:
                  type: string
                  format: binary
                  description: A JSON object with any options of a JSON request.
      responses:
        "200":
          description: "The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GeneralAnswer"
              examples:
                blossom:
                  summary: A heavy triangle, which the proof needs as an odd set
                  value:
                    size: 2
                    weight: 15
                    objective: max
                    cardinality: any
                    matching:
                      - source: a
                        target: b
                        weight: 8
                        edge: 0
                      - source: c
                        target: d
                        weight: 7
                        edge: 3
                    unmatched:
                      - e
                    certificate:
                      labels:
                        a: 2
                        b: 3
                        c: 4
                        d: 3
                        e: 0
                      oddSets:
                        - label: 3
                          vertices:
                            - a
                            - b
                            - c
                          parent: null
                      pairLabel: 0
                      gap: 0
                    warnings: []
            text/csv: {}
          headers:
            Server-Timing:
              description: Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.
              schema:
                type: string
            Matchproof-Warnings:
              description: The codes of the warnings, which a CSV answer has no room for.
              schema:
                type: string
            X-Request-Id:
              description: The request's own, or a new one. It is in the service's log.
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "408":
          $ref: "#/components/responses/Stalled"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/Unsupported"
        "422":
          description: "`infeasible`, with its proof, or `time-limit`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              examples:
                infeasible:
                  summary: A star has no perfect matching
                  value:
                    type: urn:matchproof:infeasible
                    title: No such matching
                    status: 422
                    code: infeasible
                    detail:
                      'No matching is perfect: the largest has 1, and "tutteSet" shows why. For the best of that size, ask for
                      cardinality "maximum".'
                    maximumSize: 1
                    tutteSet:
                      vertices:
                        - hub
                      oddComponents: 3
                timeLimit:
                  summary: The solve took too long
                  value:
                    type: urn:matchproof:time-limit
                    title: Time limit reached
                    status: 422
                    code: time-limit
                    detail: Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.
        "500":
          $ref: "#/components/responses/Internal"
        "503":
          $ref: "#/components/responses/Overloaded"
  /bipartite/edge-cover:
    post:
      operationId: bipartiteEdgeCover
      summary: Fewest edges that touch every vertex of two sides
      description:
        "Chooses the fewest edges so that every vertex of both sides is in at least one. The proof is a largest
        `matching` with its certificate: no cover has fewer edges than the vertices less those pairs. A vertex with no
        edge is a 422 that names it."
      tags:
        - Applications
      parameters:
        - name: timeLimitMs
          in: query
          description: Gives up after this long. Capped by the server's own limit.
          schema:
            type: integer
            minimum: 1
        - name: certificate
          in: query
          description: "`false` leaves the certificate out of the answer. It is still checked."
          schema:
            type: boolean
        - name: echo
          in: query
          description: "`true` adds `graph`: the input as it was read, in the form of a JSON request."
          schema:
            type: boolean
        - name: format
          in: query
          description: Overrides the format told from the content.
          schema:
            $ref: "#/components/schemas/Format"
        - name: encoding
          in: query
          description: The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16.
          schema:
            type: string
        - name: zeros
          in: query
          description: Whether a weight of 0 means no edge.
          schema:
            $ref: "#/components/schemas/Zeros"
        - name: sheet
          in: query
          description: A workbook's sheet, by name or 1-based position.
          schema:
            type: string
            minLength: 1
        - name: layout
          in: query
          description: "Tables: one edge a row, a matrix, ranked choices, or one point a row."
          schema:
            $ref: "#/components/schemas/Layout"
        - name: header
          in: query
          description: "Tables: whether the first row names the columns."
          schema:
            type: boolean
        - name: rowNames
          in: query
          description: "Tables: whether the first column of a matrix names the rows."
          schema:
            type: boolean
        - name: source
          in: query
          description:
            "Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with
            commas between, are joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: target
          in: query
          description:
            "Tables: the column of the second end, by name or 1-based position. Several, with commas between, are
            joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: weight
          in: query
          description: "Tables: the column of the weight, by name or 1-based position."
          schema:
            type: string
            minLength: 1
        - name: columns
          in: query
          description: "Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names,
            positions, or ranges such as `7-12`."
          schema:
            type: string
            minLength: 1
        - name: ignore
          in: query
          description: "Tables: columns to leave out, by name, position or range, with commas between."
          schema:
            type: string
            minLength: 1
        - name: skipRows
          in: query
          description: "Tables: how many lines to leave out at the top."
          schema:
            type: integer
            minimum: 0
        - name: values
          in: query
          description: "Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair."
          schema:
            type: string
            minLength: 1
        - name: totals
          in: query
          description: "Tables: whether a matrix's last row or column holds totals."
          schema:
            $ref: "#/components/schemas/Totals"
        - name: delimiter
          in: query
          description: "CSV: what separates the cells."
          schema:
            $ref: "#/components/schemas/Delimiter"
        - name: separator
          in: query
          description: "Tables: what parts the choices that one cell lists."
          schema:
            $ref: "#/components/schemas/Separator"
        - name: comments
          in: query
          description: "Tables: `false` reads a line that starts with `#` or `%` as data."
          schema:
            type: boolean
        - name: decimal
          in: query
          description: "Tables: the decimal mark."
          schema:
            $ref: "#/components/schemas/DecimalMark"
        - name: sides
          in: query
          description: "Tables: whether each column of an edge list is a side, or the sides are to be found from the edges."
          schema:
            $ref: "#/components/schemas/Sides"
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        description: "JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BipartiteEdgeCoverRequest"
            examples:
              samples:
                summary: The fewest samples that show every shape and colour
                value:
                  edges:
                    - - cube
                      - red
                    - - cube
                      - blue
                    - - ball
                      - red
                    - - cone
                      - red
                    - - cone
                      - green
                    - - cube
                      - gold
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: The main file. Points may come as a table for each side instead.
                left:
                  type: string
                  format: binary
                  description:
                    A table with a row for each left vertex. Its first column is the id. Columns titled `capacity`, `minimum`,
                    `unmatchedCost` and `group` give those.
                right:
                  type: string
                  format: binary
                  description: The same as `left`, for the right side.
                options:
                  type: string
                  format: binary
                  description: A JSON object with any options of a JSON request.
      responses:
        "200":
          description: "The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BipartiteCover"
              examples:
                samples:
                  summary: The fewest samples that show every shape and colour
                  value:
                    size: 4
                    weight: 4
                    cover:
                      - left: cube
                        right: blue
                        weight: 1
                        edge: 1
                      - left: cube
                        right: gold
                        weight: 1
                        edge: 5
                      - left: ball
                        right: red
                        weight: 1
                        edge: 2
                      - left: cone
                        right: green
                        weight: 1
                        edge: 4
                    matching:
                      - left: cube
                        right: blue
                        weight: 1
                        edge: 1
                      - left: ball
                        right: red
                        weight: 1
                        edge: 2
                      - left: cone
                        right: green
                        weight: 1
                        edge: 4
                    certificate:
                      labels:
                        left:
                          cube: 1
                          ball: 1
                          cone: 1
                        right:
                          red: 0
                          blue: 0
                          green: 0
                          gold: 0
                      oddSets: []
                      pairLabel: 0
                      gap: 0
                    warnings: []
            text/csv: {}
          headers:
            Server-Timing:
              description: Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.
              schema:
                type: string
            Matchproof-Warnings:
              description: The codes of the warnings, which a CSV answer has no room for.
              schema:
                type: string
            X-Request-Id:
              description: The request's own, or a new one. It is in the service's log.
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "408":
          $ref: "#/components/responses/Stalled"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/Unsupported"
        "422":
          description: "`infeasible`, with its proof, or `time-limit`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              examples:
                infeasible:
                  summary: An isolated vertex
                  value:
                    type: urn:matchproof:infeasible
                    title: No such matching
                    status: 422
                    code: infeasible
                    detail: No edge to another vertex touches left vertex "c", so there is no cover. Add an edge, or leave the vertex out.
                    vertices:
                      - c
                timeLimit:
                  summary: The solve took too long
                  value:
                    type: urn:matchproof:time-limit
                    title: Time limit reached
                    status: 422
                    code: time-limit
                    detail: Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.
        "500":
          $ref: "#/components/responses/Internal"
        "503":
          $ref: "#/components/responses/Overloaded"
  /general/edge-cover:
    post:
      operationId: generalEdgeCover
      summary: Fewest edges that touch every vertex of any graph
      description:
        "Chooses the fewest edges so that every vertex is in at least one. The proof is a largest `matching` with
        its certificate: no cover has fewer edges than the vertices less those pairs. Loops are ignored. A vertex with
        no other edge is a 422 that names it."
      tags:
        - Applications
      parameters:
        - name: timeLimitMs
          in: query
          description: Gives up after this long. Capped by the server's own limit.
          schema:
            type: integer
            minimum: 1
        - name: certificate
          in: query
          description: "`false` leaves the certificate out of the answer. It is still checked."
          schema:
            type: boolean
        - name: echo
          in: query
          description: "`true` adds `graph`: the input as it was read, in the form of a JSON request."
          schema:
            type: boolean
        - name: format
          in: query
          description: Overrides the format told from the content.
          schema:
            $ref: "#/components/schemas/Format"
        - name: encoding
          in: query
          description: The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16.
          schema:
            type: string
        - name: zeros
          in: query
          description: Whether a weight of 0 means no edge.
          schema:
            $ref: "#/components/schemas/Zeros"
        - name: sheet
          in: query
          description: A workbook's sheet, by name or 1-based position.
          schema:
            type: string
            minLength: 1
        - name: layout
          in: query
          description: "Tables: one edge a row, a matrix, ranked choices, or one point a row."
          schema:
            $ref: "#/components/schemas/Layout"
        - name: header
          in: query
          description: "Tables: whether the first row names the columns."
          schema:
            type: boolean
        - name: rowNames
          in: query
          description: "Tables: whether the first column of a matrix names the rows."
          schema:
            type: boolean
        - name: source
          in: query
          description:
            "Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with
            commas between, are joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: target
          in: query
          description:
            "Tables: the column of the second end, by name or 1-based position. Several, with commas between, are
            joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: weight
          in: query
          description: "Tables: the column of the weight, by name or 1-based position."
          schema:
            type: string
            minLength: 1
        - name: columns
          in: query
          description: "Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names,
            positions, or ranges such as `7-12`."
          schema:
            type: string
            minLength: 1
        - name: ignore
          in: query
          description: "Tables: columns to leave out, by name, position or range, with commas between."
          schema:
            type: string
            minLength: 1
        - name: skipRows
          in: query
          description: "Tables: how many lines to leave out at the top."
          schema:
            type: integer
            minimum: 0
        - name: values
          in: query
          description: "Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair."
          schema:
            type: string
            minLength: 1
        - name: totals
          in: query
          description: "Tables: whether a matrix's last row or column holds totals."
          schema:
            $ref: "#/components/schemas/Totals"
        - name: delimiter
          in: query
          description: "CSV: what separates the cells."
          schema:
            $ref: "#/components/schemas/Delimiter"
        - name: separator
          in: query
          description: "Tables: what parts the choices that one cell lists."
          schema:
            $ref: "#/components/schemas/Separator"
        - name: comments
          in: query
          description: "Tables: `false` reads a line that starts with `#` or `%` as data."
          schema:
            type: boolean
        - name: decimal
          in: query
          description: "Tables: the decimal mark."
          schema:
            $ref: "#/components/schemas/DecimalMark"
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        description: "JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GeneralEdgeCoverRequest"
            examples:
              star:
                summary: The fewest edges that touch every vertex
                value:
                  edges:
                    - - hub
                      - a
                    - - hub
                      - b
                    - - hub
                      - c
                    - - c
                      - d
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: The main file. Points may come as a table for each side instead.
                vertices:
                  type: string
                  format: binary
                  description:
                    A table with a row for each vertex of a general graph. Its first column is the id, and one titled
                    `unmatchedCost` gives that.
                options:
                  type: string
                  format: binary
                  description: A JSON object with any options of a JSON request.
      responses:
        "200":
          description: "The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GeneralCover"
              examples:
                star:
                  summary: The fewest edges that touch every vertex
                  value:
                    size: 3
                    weight: 3
                    cover:
                      - source: hub
                        target: a
                        weight: 1
                        edge: 0
                      - source: hub
                        target: b
                        weight: 1
                        edge: 1
                      - source: c
                        target: d
                        weight: 1
                        edge: 3
                    matching:
                      - source: hub
                        target: a
                        weight: 1
                        edge: 0
                      - source: c
                        target: d
                        weight: 1
                        edge: 3
                    certificate:
                      labels:
                        hub: 1
                        a: 0
                        b: 0
                        c: 1
                        d: 0
                      oddSets: []
                      pairLabel: 0
                      gap: 0
                    warnings: []
            text/csv: {}
          headers:
            Server-Timing:
              description: Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.
              schema:
                type: string
            Matchproof-Warnings:
              description: The codes of the warnings, which a CSV answer has no room for.
              schema:
                type: string
            X-Request-Id:
              description: The request's own, or a new one. It is in the service's log.
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "408":
          $ref: "#/components/responses/Stalled"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/Unsupported"
        "422":
          description: "`infeasible`, with its proof, or `time-limit`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              examples:
                infeasible:
                  summary: An isolated vertex
                  value:
                    type: urn:matchproof:infeasible
                    title: No such matching
                    status: 422
                    code: infeasible
                    detail: No edge to another vertex touches vertex "c", so there is no cover. Add an edge, or leave the vertex out.
                    vertices:
                      - c
                timeLimit:
                  summary: The solve took too long
                  value:
                    type: urn:matchproof:time-limit
                    title: Time limit reached
                    status: 422
                    code: time-limit
                    detail: Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.
        "500":
          $ref: "#/components/responses/Internal"
        "503":
          $ref: "#/components/responses/Overloaded"
  /general/postman:
    post:
      operationId: postman
      summary: Shortest walk over every edge
      description: Finds the shortest round along every street, as for a postman or a snowplough. Each edge is a two-way
        street with its length. The certificate lists sets of corners that every round must leave once more than the
        streets ask. Streets that do not connect are a 422.
      tags:
        - Applications
      parameters:
        - name: start
          in: query
          description: The id of the vertex where the walk starts.
          schema:
            type: string
        - name: end
          in: query
          description: The id of the vertex where it ends, if it need not return.
          schema:
            type: string
        - name: timeLimitMs
          in: query
          description: Gives up after this long. Capped by the server's own limit.
          schema:
            type: integer
            minimum: 1
        - name: certificate
          in: query
          description: "`false` leaves the certificate out of the answer. It is still checked."
          schema:
            type: boolean
        - name: echo
          in: query
          description: "`true` adds `graph`: the input as it was read, in the form of a JSON request."
          schema:
            type: boolean
        - name: format
          in: query
          description: Overrides the format told from the content.
          schema:
            $ref: "#/components/schemas/Format"
        - name: encoding
          in: query
          description: The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16.
          schema:
            type: string
        - name: zeros
          in: query
          description: Whether a weight of 0 means no edge.
          schema:
            $ref: "#/components/schemas/Zeros"
        - name: sheet
          in: query
          description: A workbook's sheet, by name or 1-based position.
          schema:
            type: string
            minLength: 1
        - name: layout
          in: query
          description: "Tables: one edge a row, a matrix, ranked choices, or one point a row."
          schema:
            $ref: "#/components/schemas/Layout"
        - name: header
          in: query
          description: "Tables: whether the first row names the columns."
          schema:
            type: boolean
        - name: rowNames
          in: query
          description: "Tables: whether the first column of a matrix names the rows."
          schema:
            type: boolean
        - name: source
          in: query
          description:
            "Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with
            commas between, are joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: target
          in: query
          description:
            "Tables: the column of the second end, by name or 1-based position. Several, with commas between, are
            joined by a blank."
          schema:
            type: string
            minLength: 1
        - name: weight
          in: query
          description: "Tables: the column of the weight, by name or 1-based position."
          schema:
            type: string
            minLength: 1
        - name: columns
          in: query
          description: "Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names,
            positions, or ranges such as `7-12`."
          schema:
            type: string
            minLength: 1
        - name: ignore
          in: query
          description: "Tables: columns to leave out, by name, position or range, with commas between."
          schema:
            type: string
            minLength: 1
        - name: skipRows
          in: query
          description: "Tables: how many lines to leave out at the top."
          schema:
            type: integer
            minimum: 0
        - name: values
          in: query
          description: "Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair."
          schema:
            type: string
            minLength: 1
        - name: totals
          in: query
          description: "Tables: whether a matrix's last row or column holds totals."
          schema:
            $ref: "#/components/schemas/Totals"
        - name: delimiter
          in: query
          description: "CSV: what separates the cells."
          schema:
            $ref: "#/components/schemas/Delimiter"
        - name: separator
          in: query
          description: "Tables: what parts the choices that one cell lists."
          schema:
            $ref: "#/components/schemas/Separator"
        - name: comments
          in: query
          description: "Tables: `false` reads a line that starts with `#` or `%` as data."
          schema:
            type: boolean
        - name: decimal
          in: query
          description: "Tables: the decimal mark."
          schema:
            $ref: "#/components/schemas/DecimalMark"
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        description: "JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PostmanRequest"
            examples:
              streets:
                summary: The shortest round over every street
                value:
                  start: depot
                  edges:
                    - - depot
                      - mill
                      - 4
                    - - mill
                      - church
                      - 3
                    - - church
                      - school
                      - 2
                    - - school
                      - depot
                      - 5
                    - - depot
                      - church
                      - 9
              oneWay:
                summary: Every street, ending elsewhere
                value:
                  start: depot
                  end: school
                  edges:
                    - - depot
                      - mill
                      - 4
                    - - mill
                      - church
                      - 3
                    - - church
                      - school
                      - 2
                    - - school
                      - depot
                      - 5
                    - - depot
                      - church
                      - 9
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: The main file. Points may come as a table for each side instead.
                vertices:
                  type: string
                  format: binary
                  description:
                    A table with a row for each vertex of a general graph. Its first column is the id, and one titled
                    `unmatchedCost` gives that.
                options:
                  type: string
                  format: binary
                  description: A JSON object with any options of a JSON request.
      responses:
        "200":
          description: "The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PostmanAnswer"
              examples:
                streets:
                  summary: The shortest round over every street
                  value:
                    size: 7
                    weight: 30
                    walk:
                      - source: depot
                        target: mill
                        weight: 4
                        edge: 0
                      - source: mill
                        target: depot
                        weight: 4
                        edge: 0
                      - source: depot
                        target: school
                        weight: 5
                        edge: 3
                      - source: school
                        target: church
                        weight: 2
                        edge: 2
                      - source: church
                        target: mill
                        weight: 3
                        edge: 1
                      - source: mill
                        target: church
                        weight: 3
                        edge: 1
                      - source: church
                        target: depot
                        weight: 9
                        edge: 4
                    repeated:
                      - source: mill
                        target: depot
                        weight: 4
                        edge: 0
                      - source: mill
                        target: church
                        weight: 3
                        edge: 1
                    certificate:
                      oddSets:
                        - label: 2
                          vertices:
                            - church
                          parent: 1
                        - label: 1
                          vertices:
                            - school
                          parent: 2
                        - label: 4
                          vertices:
                            - mill
                          parent: null
                      gap: 0
                    warnings: []
            text/csv: {}
          headers:
            Server-Timing:
              description: Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.
              schema:
                type: string
            Matchproof-Warnings:
              description: The codes of the warnings, which a CSV answer has no room for.
              schema:
                type: string
            X-Request-Id:
              description: The request's own, or a new one. It is in the service's log.
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "408":
          $ref: "#/components/responses/Stalled"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/Unsupported"
        "422":
          description: "`infeasible`, with its proof, or `time-limit`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              examples:
                infeasible:
                  summary: Streets that do not connect
                  value:
                    type: urn:matchproof:infeasible
                    title: No such matching
                    status: 422
                    code: infeasible
                    detail: No path leads from vertex "a" to vertex "c", so no one walk covers every edge. Send each component by itself.
                    vertices:
                      - a
                      - c
                timeLimit:
                  summary: The solve took too long
                  value:
                    type: urn:matchproof:time-limit
                    title: Time limit reached
                    status: 422
                    code: time-limit
                    detail: Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.
        "500":
          $ref: "#/components/responses/Internal"
        "503":
          $ref: "#/components/responses/Overloaded"
  /verify:
    post:
      operationId: verify
      summary: Check an answer from anywhere
      description: Says whether an answer, from this service or any other program, is allowed and is the best. Send the
        `route`, its `request` and the `answer`. With a certificate, that is checked and no solver runs. Without one,
        the service solves the request and compares.
      tags:
        - Matching
      parameters:
        - name: timeLimitMs
          in: query
          description: Gives up after this long. Capped by the server's own limit.
          schema:
            type: integer
            minimum: 1
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/VerifyRequest"
            examples:
              proven:
                summary: A certificate is checked, and no solver runs
                value:
                  route: /assignment
                  request:
                    objective: min
                    matrix:
                      - - 4
                        - 1
                      - - 2
                        - 5
                  answer:
                    matching:
                      - - 0
                        - 1
                      - - 1
                        - 0
                    certificate:
                      labels:
                        left:
                          "0": 1
                          "1": 2
                        right: {}
              greedy:
                summary: A bare matching is compared with the best
                value:
                  route: /general/weighted
                  request:
                    edges:
                      - - a
                        - b
                        - 5
                      - - b
                        - c
                        - 6
                      - - c
                        - d
                        - 5
                  answer:
                    matching:
                      - - b
                        - c
      responses:
        "200":
          description: The verdict, whether the answer holds or not.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Verification"
              examples:
                proven:
                  summary: A certificate is checked, and no solver runs
                  value:
                    valid: true
                    optimal: true
                    size: 2
                    weight: 3
                    gap: 0
                    reason: null
          headers:
            Server-Timing:
              description: Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.
              schema:
                type: string
            Matchproof-Warnings:
              description: The codes of the warnings, which a CSV answer has no room for.
              schema:
                type: string
            X-Request-Id:
              description: The request's own, or a new one. It is in the service's log.
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "408":
          $ref: "#/components/responses/Stalled"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/Unsupported"
        "422":
          description: "`infeasible`, with its proof, or `time-limit`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              examples:
                timeLimit:
                  summary: The solve took too long
                  value:
                    type: urn:matchproof:time-limit
                    title: Time limit reached
                    status: 422
                    code: time-limit
                    detail: Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.
        "500":
          $ref: "#/components/responses/Internal"
        "503":
          $ref: "#/components/responses/Overloaded"
  /batch:
    post:
      operationId: batch
      summary: Many problems in one request
      description: Solves many small problems at once. Each item is a `route` and the JSON `request` that it takes. The
        results come in the same order, each with the status and body of the direct call, so a bad item fails alone.
      tags:
        - Applications
      parameters:
        - name: timeLimitMs
          in: query
          description: Gives up after this long. Capped by the server's own limit.
          schema:
            type: integer
            minimum: 1
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BatchRequest"
            examples:
              mixed:
                summary: Two problems of different kinds
                value:
                  requests:
                    - route: /assignment
                      request:
                        objective: min
                        left:
                          - ana
                          - bo
                          - cy
                        right:
                          - day
                          - evening
                          - night
                        matrix:
                          - - 4
                            - 1
                            - 3
                          - - 2
                            - 0
                            - 5
                          - - 3
                            - 2
                            - null
                    - route: /general/weighted
                      request:
                        edges:
                          - - a
                            - b
                            - 8
                          - - a
                            - c
                            - 9
                          - - b
                            - c
                            - 10
                          - - c
                            - d
                            - 7
                          - - a
                            - e
                            - 2
                          - - d
                            - e
                            - 3
      responses:
        "200":
          description: A result for each item.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BatchAnswer"
              examples:
                mixed:
                  summary: Two problems of different kinds
                  value:
                    results:
                      - status: 200
                        body:
                          size: 3
                          weight: 6
                          objective: min
                          cardinality: maximum
                          matching:
                            - left: ana
                              right: night
                              weight: 3
                            - left: bo
                              right: evening
                              weight: 0
                            - left: cy
                              right: day
                              weight: 3
                          unmatched:
                            left: []
                            right: []
                          certificate:
                            labels:
                              left:
                                ana: 3
                                bo: 2
                                cy: 3
                              right:
                                day: 0
                                evening: -2
                                night: 0
                            oddSets: []
                            pairLabel: 0
                            gap: 0
                          warnings: []
                      - status: 200
                        body:
                          size: 2
                          weight: 15
                          objective: max
                          cardinality: any
                          matching:
                            - source: a
                              target: b
                              weight: 8
                              edge: 0
                            - source: c
                              target: d
                              weight: 7
                              edge: 3
                          unmatched:
                            - e
                          certificate:
                            labels:
                              a: 2
                              b: 3
                              c: 4
                              d: 3
                              e: 0
                            oddSets:
                              - label: 3
                                vertices:
                                  - a
                                  - b
                                  - c
                                parent: null
                            pairLabel: 0
                            gap: 0
                          warnings: []
          headers:
            Server-Timing:
              description: Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.
              schema:
                type: string
            Matchproof-Warnings:
              description: The codes of the warnings, which a CSV answer has no room for.
              schema:
                type: string
            X-Request-Id:
              description: The request's own, or a new one. It is in the service's log.
              schema:
                type: string
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "408":
          $ref: "#/components/responses/Stalled"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/Unsupported"
        "422":
          description: "`infeasible`, with its proof, or `time-limit`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              examples:
                timeLimit:
                  summary: The solve took too long
                  value:
                    type: urn:matchproof:time-limit
                    title: Time limit reached
                    status: 422
                    code: time-limit
                    detail: Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.
        "500":
          $ref: "#/components/responses/Internal"
        "503":
          $ref: "#/components/responses/Overloaded"
  /jobs/{id}:
    get:
      operationId: getJob
      summary: A job's state and progress
      description:
        "Ask until `state` is `done` or `failed`, then fetch the result. To start a job, call any POST route with
        `Prefer: respond-async`."
      tags:
        - Jobs
      parameters:
        - $ref: "#/components/parameters/JobId"
      responses:
        "200":
          description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
              examples:
                done:
                  summary: A job that is done
                  value:
                    id: 3f0684bea2bf5b27ad67c960f4ba9779
                    state: done
                    progress:
                      phase: encode
                      fraction: 1
                    route: /assignment
                    attempts: 1
                    createdAt: 2026-12-25T17:17:11.128Z
                    startedAt: 2026-12-25T17:17:11.147Z
                    finishedAt: 2026-12-25T17:17:11.361Z
                    expiresAt: 2026-12-26T17:17:11.361Z
                    status: 200
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NoSuchJob"
        "503":
          $ref: "#/components/responses/Overloaded"
    delete:
      operationId: cancelJob
      summary: Cancel a job, and drop its data
      description: Stops the job if it still runs. Its request and any result are deleted.
      tags:
        - Jobs
      parameters:
        - $ref: "#/components/parameters/JobId"
      responses:
        "200":
          description: The cancelled job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
              examples:
                cancelled:
                  summary: A job that is cancelled
                  value:
                    id: 3f0684bea2bf5b27ad67c960f4ba9779
                    state: cancelled
                    progress:
                      phase: encode
                      fraction: 1
                    route: /assignment
                    attempts: 1
                    createdAt: 2026-12-25T17:17:11.128Z
                    startedAt: 2026-12-25T17:17:11.147Z
                    finishedAt: 2026-12-25T17:17:11.361Z
                    expiresAt: 2026-12-26T17:17:11.361Z
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NoSuchJob"
        "503":
          $ref: "#/components/responses/Overloaded"
  /jobs/{id}/result:
    get:
      operationId: getJobResult
      summary: A job's answer
      description:
        "The status and bytes that the direct call would have given. While the job waits or runs, the reply is a
        202: ask again."
      tags:
        - Jobs
      parameters:
        - $ref: "#/components/parameters/JobId"
      responses:
        "200":
          description: The answer, in the form that the submission accepted.
          headers:
            Server-Timing:
              description: Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.
              schema:
                type: string
            Matchproof-Warnings:
              description: The codes of the warnings, which a CSV answer has no room for.
              schema:
                type: string
            X-Request-Id:
              description: The request's own, or a new one. It is in the service's log.
              schema:
                type: string
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/BipartiteAnswer"
                  - $ref: "#/components/schemas/GeneralAnswer"
                  - $ref: "#/components/schemas/BipartiteCover"
                  - $ref: "#/components/schemas/GeneralCover"
                  - $ref: "#/components/schemas/PostmanAnswer"
                  - $ref: "#/components/schemas/Verification"
                  - $ref: "#/components/schemas/BatchAnswer"
              examples:
                shifts:
                  summary: The cheapest shifts; null forbids a pair
                  value:
                    size: 3
                    weight: 6
                    objective: min
                    cardinality: maximum
                    matching:
                      - left: ana
                        right: night
                        weight: 3
                      - left: bo
                        right: evening
                        weight: 0
                      - left: cy
                        right: day
                        weight: 3
                    unmatched:
                      left: []
                      right: []
                    certificate:
                      labels:
                        left:
                          ana: 3
                          bo: 2
                          cy: 3
                        right:
                          day: 0
                          evening: -2
                          night: 0
                      oddSets: []
                      pairLabel: 0
                      gap: 0
                    warnings: []
            text/csv: {}
        "202":
          description: Not finished yet.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
              examples:
                queued:
                  summary: A job that is queued
                  value:
                    id: 3f0684bea2bf5b27ad67c960f4ba9779
                    state: queued
                    progress:
                      phase: queue
                      fraction: 0
                    route: /assignment
                    attempts: 0
                    createdAt: 2026-12-25T17:17:11.128Z
        "400":
          $ref: "#/components/responses/Invalid"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "404":
          $ref: "#/components/responses/NoSuchJob"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/Unsupported"
        "422":
          description: "`infeasible`, with its proof, or `time-limit`."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
              examples:
                timeLimit:
                  summary: The solve took too long
                  value:
                    type: urn:matchproof:time-limit
                    title: Time limit reached
                    status: 422
                    code: time-limit
                    detail: Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.
        "500":
          $ref: "#/components/responses/Internal"
        "503":
          $ref: "#/components/responses/Overloaded"
  /healthz:
    get:
      operationId: health
      summary: Whether the process is alive
      description: For a liveness probe. It needs no API key.
      tags:
        - Operation
      security: []
      responses:
        "200":
          description: Yes.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
              examples:
                ok:
                  summary: All is well
                  value:
                    status: ok
  /readyz:
    get:
      operationId: readiness
      summary: Whether it should be sent requests
      description: For a readiness probe or a load balancer. It needs no API key.
      tags:
        - Operation
      security: []
      responses:
        "200":
          description: Yes.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
              examples:
                ok:
                  summary: All is well
                  value:
                    status: ok
        "503":
          $ref: "#/components/responses/Overloaded"
  /metrics:
    get:
      operationId: metrics
      summary: Metrics for Prometheus
      description: Counts and times of requests, and the state of the queue, the memory and the jobs.
      tags:
        - Operation
      responses:
        "200":
          description: Prometheus's text format.
          content:
            text/plain:
              schema:
                type: string
              examples:
                calls:
                  summary: Some of the lines
                  value: |
                    # HELP matchproof_requests_total Requests.
                    # TYPE matchproof_requests_total counter
                    matchproof_requests_total{route="/assignment",status="200"} 1
        "401":
          $ref: "#/components/responses/Unauthorized"
components:
  schemas:
    Id:
      anyOf:
        - type: string
        - type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
          format: int64
      examples:
        - a
      type:
        - string
        - integer
      oneOf:
        - not:
            type: string
        - not:
            type: integer
      description: "A vertex id: a string or a safe integer. It comes back as it was sent."
    BipartiteMaxRequest:
      type: object
      properties:
        edges:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/BipartiteEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Each edge is `[a, b]` or `{left, right}`. Weights are ignored.
        matrix:
          type: array
          items:
            type: array
            items:
              type:
                - number
                - "null"
              format: double
          description: Rows are the left side. 0 and `null` are no edge.
        left:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Names the rows of `matrix` or any points, or declares the vertices of `edges`, isolated ones too.
        right:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Names the columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too.
        initialMatching:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/BipartiteEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs to grow from. Every vertex they match stays matched. A previous `matching` is accepted as it is.
        capacity:
          $ref: "#/components/schemas/Capacity"
          description: How many partners a vertex takes, 1 by default. Without `amounts`, a pair is used once.
        minimum:
          $ref: "#/components/schemas/Minimum"
          description: The fewest partners of a vertex, 0 by default and at most its capacity.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/Group"
          description:
            Limits on sets of vertices, such as one shift a day. A vertex may be in one group with `each`, and in one
            with `total`.
        required:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/BipartiteEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs that must be in the answer, written as edges. Their weights are those of the graph.
        forbidden:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/BipartiteEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs that must not be in the answer, written as edges. They need not be edges of the graph.
        structure:
          type:
            - boolean
            - "null"
          description: "Adds `structure`: who can be left out, and which pairs are forced."
      additionalProperties: false
      description: Needs exactly one of `edges` and `matrix`.
    AssignmentRequest:
      type: object
      properties:
        edges:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/WeightedBipartiteEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type: number
                    format: double
                minItems: 3
                maxItems: 3
          description:
            Each edge is `[a, b, weight]` or `{left, right, weight}`. Other keys are ignored, with the warning
            `key-unused`.
        matrix:
          type: array
          items:
            type: array
            items:
              type:
                - number
                - "null"
              format: double
          description: Rows are the left side. `null` is a forbidden pair; 0 is an ordinary weight.
        points:
          $ref: "#/components/schemas/BipartitePoints"
          description: The coordinates of each side. A pair weighs its distance.
        left:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Names the rows of `matrix` or any points, or declares the vertices of `edges`, isolated ones too.
        right:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Names the columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too.
        objective:
          oneOf:
            - $ref: "#/components/schemas/Objective"
            - type: "null"
          description:
            "`min` for costs or ranks, `max` for scores. Required, in the body or in the query. With points, `min` by
            default."
        cardinality:
          oneOf:
            - $ref: "#/components/schemas/BipartiteCardinality"
            - type: "null"
          description:
            "`maximum` (default): most pairs, then best weight. `full`: fill the smaller side, or fail. `any`: best
            weight."
        threshold:
          type:
            - number
            - "null"
          format: double
          description: "Pair only where it pays: optimises Σ (weight − threshold). Implies `cardinality: any`."
        pairs:
          type:
            - integer
            - "null"
          minimum: 0
          description: Exactly this many pairs. Excludes `cardinality` and `threshold`.
        capacity:
          $ref: "#/components/schemas/Capacity"
          description: How many partners a vertex takes, 1 by default. Without `amounts`, a pair is used once.
        minimum:
          $ref: "#/components/schemas/Minimum"
          description: The fewest partners of a vertex, 0 by default and at most its capacity.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/Group"
          description:
            Limits on sets of vertices, such as one shift a day. A vertex may be in one group with `each`, and in one
            with `total`.
        unmatchedCost:
          $ref: "#/components/schemas/UnmatchedCost"
          description:
            What each unused place of a vertex costs. It is added to the total under `min`, and taken from it under
            `max`. `cardinality` is then `any` by default; with `maximum` the costs decide who is left out.
        loadCost:
          $ref: "#/components/schemas/LoadCost"
          description:
            The extra cost of a vertex's first, second, … partner. The list must not fall, and its last entry repeats.
            `[0, 10, 20, 30]` evens the loads. It is added to the total under `min`, and taken from it under `max`.
        amounts:
          type:
            - boolean
            - "null"
          description: A pair may be used many times, so that capacities are supplies and demands. Each pair has an `amount`.
        required:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/BipartiteEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs that must be in the answer, written as edges. Their weights are those of the graph.
        forbidden:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/BipartiteEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs that must not be in the answer, written as edges. They need not be edges of the graph.
        bottleneck:
          type:
            - boolean
            - "null"
          description: First the worst pair as good as it can be, then the best total. Needs a fixed size.
        alternatives:
          type:
            - integer
            - "null"
          minimum: 0
          maximum: 1000
          description: Adds up to so many of the next best matchings. Excludes `capacity`, `groups`, `loadCost` and `amounts`.
        metric:
          oneOf:
            - $ref: "#/components/schemas/Metric"
            - type: "null"
          description:
            "Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in
            degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of
            all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB."
        round:
          type:
            - boolean
            - "null"
          description: "Points: rounds each distance to the nearest integer, as TSPLIB does."
        maxDistance:
          type:
            - number
            - "null"
          minimum: 0
          format: double
          description: "Points: pairs that weigh more are forbidden."
        calipers:
          type: array
          items:
            $ref: "#/components/schemas/BipartiteCaliper"
          description: "Points: a pair is allowed only if it is within each of these."
      additionalProperties: false
      description: Needs exactly one of `edges`, `matrix` and `points`.
    GeneralMaxRequest:
      type: object
      properties:
        edges:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/GeneralEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Each edge is `[a, b]` or `{source, target}`. Weights are ignored.
        matrix:
          type: array
          items:
            type: array
            items:
              type:
                - number
                - "null"
              format: double
          description: Symmetric; the diagonal is ignored. 0 and `null` are no edge.
        vertices:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Names the rows and columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too.
        initialMatching:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/GeneralEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs to grow from. Every vertex they match stays matched. A previous `matching` is accepted as it is.
        required:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/GeneralEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs that must be in the answer, written as edges. Their weights are those of the graph.
        forbidden:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/GeneralEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs that must not be in the answer, written as edges. They need not be edges of the graph.
        structure:
          type:
            - boolean
            - "null"
          description: "Adds `structure`: who can be left out, and which pairs are forced."
      additionalProperties: false
      description: Needs exactly one of `edges` and `matrix`.
    GeneralWeightedRequest:
      type: object
      properties:
        edges:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/WeightedGeneralEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type: number
                    format: double
                minItems: 3
                maxItems: 3
          description:
            Each edge is `[a, b, weight]` or `{source, target, weight}`. Other keys are ignored, with the warning
            `key-unused`.
        matrix:
          type: array
          items:
            type: array
            items:
              type:
                - number
                - "null"
              format: double
          description: Symmetric; the diagonal is ignored. `null` is a forbidden pair; 0 is a weight.
        points:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: Points of one length, from 1 to 4096. Every pair weighs its distance.
        vertices:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Names the rows and columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too.
        objective:
          oneOf:
            - $ref: "#/components/schemas/Objective"
            - type: "null"
          description: "`min` for costs, `max` for scores. `max` by default, and `min` with points."
        cardinality:
          oneOf:
            - $ref: "#/components/schemas/GeneralCardinality"
            - type: "null"
          description:
            "`any` (default with `max`): best weight. `maximum` (default with `min`): most pairs, then best weight.
            `perfect`: match every vertex, or fail."
        threshold:
          type:
            - number
            - "null"
          format: double
          description: "Pair only where it pays: optimises Σ (weight − threshold). Implies `cardinality: any`."
        pairs:
          type:
            - integer
            - "null"
          minimum: 0
          description: Exactly this many pairs. Excludes `cardinality` and `threshold`.
        unmatchedCost:
          anyOf:
            - type: number
              format: double
            - type: object
              additionalProperties:
                type: number
                format: double
              description: Cost by id. The others cost 0.
          type:
            - number
            - object
          oneOf:
            - not:
                type: number
            - not:
                type: object
          format: double
          description:
            What a vertex costs if it is left out. It is added to the total under `min`, and taken from it under `max`.
            `cardinality` is then `any` by default; with `maximum` the costs decide who is left out.
        required:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/GeneralEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs that must be in the answer, written as edges. Their weights are those of the graph.
        forbidden:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/GeneralEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs that must not be in the answer, written as edges. They need not be edges of the graph.
        bottleneck:
          type:
            - boolean
            - "null"
          description: First the worst pair as good as it can be, then the best total. Needs a fixed size.
        alternatives:
          type:
            - integer
            - "null"
          minimum: 0
          maximum: 1000
          description: Adds up to so many of the next best matchings. Excludes `capacity`, `groups`, `loadCost` and `amounts`.
        metric:
          oneOf:
            - $ref: "#/components/schemas/Metric"
            - type: "null"
          description:
            "Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in
            degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of
            all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB."
        round:
          type:
            - boolean
            - "null"
          description: "Points: rounds each distance to the nearest integer, as TSPLIB does."
        maxDistance:
          type:
            - number
            - "null"
          minimum: 0
          format: double
          description: "Points: pairs that weigh more are forbidden."
        calipers:
          type: array
          items:
            $ref: "#/components/schemas/GeneralCaliper"
          description: "Points: a pair is allowed only if it is within each of these."
      additionalProperties: false
      description: Needs exactly one of `edges`, `matrix` and `points`.
    BipartiteEdgeCoverRequest:
      type: object
      properties:
        edges:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/BipartiteEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Each edge is `[a, b]` or `{left, right}`. Weights are ignored.
        matrix:
          type: array
          items:
            type: array
            items:
              type:
                - number
                - "null"
              format: double
          description: Rows are the left side. 0 and `null` are no edge.
        left:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Names the rows of `matrix` or any points, or declares the vertices of `edges`, isolated ones too.
        right:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Names the columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too.
        initialMatching:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/BipartiteEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs to grow from. Every vertex they match stays matched. A previous `matching` is accepted as it is.
      additionalProperties: false
      description: Needs exactly one of `edges` and `matrix`.
    GeneralEdgeCoverRequest:
      type: object
      properties:
        edges:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/GeneralEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Each edge is `[a, b]` or `{source, target}`. Weights are ignored.
        matrix:
          type: array
          items:
            type: array
            items:
              type:
                - number
                - "null"
              format: double
          description: Symmetric; the diagonal is ignored. 0 and `null` are no edge.
        vertices:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Names the rows and columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too.
        initialMatching:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/GeneralEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
          description: Pairs to grow from. Every vertex they match stays matched. A previous `matching` is accepted as it is.
      additionalProperties: false
      description: Needs exactly one of `edges` and `matrix`.
    PostmanRequest:
      type: object
      required:
        - edges
      properties:
        edges:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/WeightedGeneralEdge"
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type: number
                    format: double
                minItems: 3
                maxItems: 3
          description:
            Each edge is `[a, b, weight]` or `{source, target, weight}`. Other keys are ignored, with the warning
            `key-unused`.
        vertices:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Names the rows and columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too.
        start:
          $ref: "#/components/schemas/Id"
          description: Where the walk starts.
        end:
          $ref: "#/components/schemas/Id"
          description: Where it ends, if it need not return.
      additionalProperties: false
      description:
        Lengths are ≥ 0; loops and parallel edges all count. `start` defaults to the first edge's source, and `end`
        to `start`.
    BipartiteAnswer:
      type: object
      required:
        - size
        - weight
        - objective
        - cardinality
        - matching
        - unmatched
        - warnings
      properties:
        size:
          type: integer
          minimum: 0
          description: How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`.
        weight:
          type: number
          format: double
          description: Their total cost, score or length.
        penalty:
          type: number
          format: double
          description: "With `unmatchedCost` or `loadCost`: their sum. It is not part of `weight`."
        bottleneck:
          type: number
          format: double
          description: "With `bottleneck`: the weight of the worst pair, if there is a pair."
        objective:
          $ref: "#/components/schemas/Objective"
          description: Whether the total was made as small (`min`) or as large (`max`) as it can be.
        cardinality:
          $ref: "#/components/schemas/Cardinality"
          description:
            "How many pairs were sought. `any`: as many as pay. `maximum`: the most. `full`: the whole smaller side.
            `perfect`: everyone. `exact`: as many as `pairs`."
        matching:
          type: array
          items:
            $ref: "#/components/schemas/BipartitePair"
          description: "The pairs that were chosen: who goes with whom."
        unmatched:
          $ref: "#/components/schemas/Unmatched"
          description: The vertices that have no partner, or fewer than their capacity.
        hallViolator:
          $ref: "#/components/schemas/HallViolator"
        structure:
          $ref: "#/components/schemas/BipartiteStructure"
        alternatives:
          type: array
          items:
            $ref: "#/components/schemas/BipartiteAlternative"
          description: "With `alternatives`: the next best matchings, best first."
        certificate:
          $ref: "#/components/schemas/BipartiteCertificate"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description:
            What was guessed or left out, so that the answer may be to another question than you meant. One for each
            kind.
        read:
          $ref: "#/components/schemas/TableReading"
        suggestions:
          type: array
          items:
            $ref: "#/components/schemas/Suggestion"
          description: At most five other ways to read a table, the likeliest first. Each has been tried on it.
        graph:
          $ref: "#/components/schemas/EchoedGraph"
    GeneralAnswer:
      type: object
      required:
        - size
        - weight
        - objective
        - cardinality
        - matching
        - unmatched
        - warnings
      properties:
        size:
          type: integer
          minimum: 0
          description: How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`.
        weight:
          type: number
          format: double
          description: Their total cost, score or length.
        penalty:
          type: number
          format: double
          description: "With `unmatchedCost` or `loadCost`: their sum. It is not part of `weight`."
        bottleneck:
          type: number
          format: double
          description: "With `bottleneck`: the weight of the worst pair, if there is a pair."
        objective:
          $ref: "#/components/schemas/Objective"
          description: Whether the total was made as small (`min`) or as large (`max`) as it can be.
        cardinality:
          $ref: "#/components/schemas/Cardinality"
          description:
            "How many pairs were sought. `any`: as many as pay. `maximum`: the most. `full`: the whole smaller side.
            `perfect`: everyone. `exact`: as many as `pairs`."
        matching:
          type: array
          items:
            $ref: "#/components/schemas/GeneralPair"
          description: "The pairs that were chosen: who goes with whom."
        unmatched:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: The vertices that have no partner.
        tutteSet:
          $ref: "#/components/schemas/TutteSet"
        structure:
          $ref: "#/components/schemas/Decomposition"
        alternatives:
          type: array
          items:
            $ref: "#/components/schemas/GeneralAlternative"
          description: "With `alternatives`: the next best matchings, best first."
        certificate:
          $ref: "#/components/schemas/GeneralCertificate"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description:
            What was guessed or left out, so that the answer may be to another question than you meant. One for each
            kind.
        read:
          $ref: "#/components/schemas/TableReading"
        suggestions:
          type: array
          items:
            $ref: "#/components/schemas/Suggestion"
          description: At most five other ways to read a table, the likeliest first. Each has been tried on it.
        graph:
          $ref: "#/components/schemas/EchoedGraph"
    BipartiteCover:
      type: object
      required:
        - size
        - weight
        - cover
        - matching
        - warnings
      properties:
        size:
          type: integer
          minimum: 0
          description: How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`.
        weight:
          type: number
          format: double
          description: Their total cost, score or length.
        cover:
          type: array
          items:
            $ref: "#/components/schemas/BipartitePair"
          description: The edges that were chosen. Every vertex is in at least one.
        matching:
          type: array
          items:
            $ref: "#/components/schemas/BipartitePair"
          description: The most pairs that share no vertex. The cover is these, and one edge for each other vertex.
        certificate:
          $ref: "#/components/schemas/BipartiteCertificate"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description:
            What was guessed or left out, so that the answer may be to another question than you meant. One for each
            kind.
        read:
          $ref: "#/components/schemas/TableReading"
        suggestions:
          type: array
          items:
            $ref: "#/components/schemas/Suggestion"
          description: At most five other ways to read a table, the likeliest first. Each has been tried on it.
        graph:
          $ref: "#/components/schemas/EchoedGraph"
      description: The certificate proves that `matching` is maximum, and size = vertices − its pairs.
    GeneralCover:
      type: object
      required:
        - size
        - weight
        - cover
        - matching
        - warnings
      properties:
        size:
          type: integer
          minimum: 0
          description: How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`.
        weight:
          type: number
          format: double
          description: Their total cost, score or length.
        cover:
          type: array
          items:
            $ref: "#/components/schemas/GeneralPair"
          description: The edges that were chosen. Every vertex is in at least one.
        matching:
          type: array
          items:
            $ref: "#/components/schemas/GeneralPair"
          description: The most pairs that share no vertex. The cover is these, and one edge for each other vertex.
        certificate:
          $ref: "#/components/schemas/GeneralCertificate"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description:
            What was guessed or left out, so that the answer may be to another question than you meant. One for each
            kind.
        read:
          $ref: "#/components/schemas/TableReading"
        suggestions:
          type: array
          items:
            $ref: "#/components/schemas/Suggestion"
          description: At most five other ways to read a table, the likeliest first. Each has been tried on it.
        graph:
          $ref: "#/components/schemas/EchoedGraph"
      description: The certificate proves that `matching` is maximum, and size = vertices − its pairs.
    PostmanAnswer:
      type: object
      required:
        - size
        - weight
        - walk
        - repeated
        - warnings
      properties:
        size:
          type: integer
          minimum: 0
          description: How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`.
        weight:
          type: number
          format: double
          description: Their total cost, score or length.
        walk:
          type: array
          items:
            $ref: "#/components/schemas/GeneralPair"
          description: The steps in order, each from `source` to `target`.
        repeated:
          type: array
          items:
            $ref: "#/components/schemas/GeneralPair"
          description: The edges that are walked twice.
        certificate:
          $ref: "#/components/schemas/PostmanCertificate"
          description: "The proof: no round is shorter than all the lengths plus all the labels of the sets."
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description:
            What was guessed or left out, so that the answer may be to another question than you meant. One for each
            kind.
        read:
          $ref: "#/components/schemas/TableReading"
        suggestions:
          type: array
          items:
            $ref: "#/components/schemas/Suggestion"
          description: At most five other ways to read a table, the likeliest first. Each has been tried on it.
        graph:
          $ref: "#/components/schemas/EchoedGraph"
      description: The shortest walk that takes every edge.
    BipartitePair:
      type: object
      required:
        - left
        - right
        - weight
      properties:
        left:
          $ref: "#/components/schemas/Id"
          description: "The id of the left vertex: a row of a matrix."
        right:
          $ref: "#/components/schemas/Id"
          description: "The id of the right vertex: a column of a matrix."
        weight:
          type: number
          format: double
          description: The pair's cost, score or distance. It is 1 on a route without weights.
        amount:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          format: int64
          description: "With `amounts`: how many units the pair carries. `weight` is that of one."
        edge:
          type: integer
          minimum: 0
          description: The index in the request's edge list. Absent for a matrix.
    GeneralPair:
      type: object
      required:
        - source
        - target
        - weight
      properties:
        source:
          $ref: "#/components/schemas/Id"
          description: The id of one end. A step of a walk starts here.
        target:
          $ref: "#/components/schemas/Id"
          description: The id of the other end.
        weight:
          type: number
          format: double
          description: The pair's cost, score or distance. It is 1 on a route without weights.
        edge:
          type: integer
          minimum: 0
          description: The index in the request's edge list. Absent for a matrix.
    BipartiteAlternative:
      type: object
      required:
        - size
        - weight
        - matching
      properties:
        size:
          type: integer
          minimum: 0
          description: How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`.
        weight:
          type: number
          format: double
          description: Their total cost, score or length.
        penalty:
          type: number
          format: double
          description: "With `unmatchedCost` or `loadCost`: their sum. It is not part of `weight`."
        bottleneck:
          type: number
          format: double
          description: "With `bottleneck`: the weight of the worst pair, if there is a pair."
        matching:
          type: array
          items:
            $ref: "#/components/schemas/BipartitePair"
          description: "The pairs that were chosen: who goes with whom."
    GeneralAlternative:
      type: object
      required:
        - size
        - weight
        - matching
      properties:
        size:
          type: integer
          minimum: 0
          description: How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`.
        weight:
          type: number
          format: double
          description: Their total cost, score or length.
        penalty:
          type: number
          format: double
          description: "With `unmatchedCost` or `loadCost`: their sum. It is not part of `weight`."
        bottleneck:
          type: number
          format: double
          description: "With `bottleneck`: the weight of the worst pair, if there is a pair."
        matching:
          type: array
          items:
            $ref: "#/components/schemas/GeneralPair"
          description: "The pairs that were chosen: who goes with whom."
    BipartiteCertificate:
      type: object
      required:
        - labels
        - oddSets
        - pairLabel
        - gap
      properties:
        labels:
          $ref: "#/components/schemas/BipartiteLabels"
          description: A number for each vertex of each side. Counted once for each of its places, they add up to the bound.
        oddSets:
          type: array
          items:
            $ref: "#/components/schemas/OddSet"
          description: Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/GroupLabel"
          description: "With `groups`: the labels of their bounds that are not 0."
        pairLabel:
          type: number
          format: double
          description: A label that counts once for each pair. It is the `threshold`, or it lets the proof hold for a fixed size.
        gap:
          type: number
          minimum: 0
          format: double
          description:
            The most by which any other answer could be better. 0 proves this one the best; fractions may leave a
            rounding error.
        sizeProof:
          $ref: "#/components/schemas/BipartiteSizeProof"
        bottleneckProof:
          $ref: "#/components/schemas/BipartiteBottleneckProof"
          description:
            "Proves that the worst pair cannot be better: labels as if each edge that is better than `bottleneck`
            weighed 1, whose bound is below the size."
      description:
        "The proof that no other answer is better: labels whose sum bounds the weight of every answer, and which
        this one reaches. It has been checked. `certificate=false` leaves it out."
    GeneralCertificate:
      type: object
      required:
        - labels
        - oddSets
        - pairLabel
        - gap
      properties:
        labels:
          type: object
          additionalProperties:
            type: number
            format: double
          description:
            Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
            its ends, with `pairLabel` and those of its odd sets and groups.
        oddSets:
          type: array
          items:
            $ref: "#/components/schemas/OddSet"
          description: Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides.
        pairLabel:
          type: number
          format: double
          description: A label that counts once for each pair. It is the `threshold`, or it lets the proof hold for a fixed size.
        gap:
          type: number
          minimum: 0
          format: double
          description:
            The most by which any other answer could be better. 0 proves this one the best; fractions may leave a
            rounding error.
        sizeProof:
          $ref: "#/components/schemas/GeneralSizeProof"
          description: "Proves that no answer has more pairs: labels as if every weight were 1, whose bound is the size."
        bottleneckProof:
          $ref: "#/components/schemas/GeneralBottleneckProof"
          description:
            "Proves that the worst pair cannot be better: labels as if each edge that is better than `bottleneck`
            weighed 1, whose bound is below the size."
      description:
        "The proof that no other answer is better: labels whose sum bounds the weight of every answer, and which
        this one reaches. It has been checked. `certificate=false` leaves it out."
    BipartiteSizeProof:
      type: object
      required:
        - labels
        - oddSets
      properties:
        labels:
          $ref: "#/components/schemas/BipartiteLabels"
          description: A number for each vertex of each side. Counted once for each of its places, they add up to the bound.
        oddSets:
          type: array
          items:
            $ref: "#/components/schemas/OddSet"
          description: Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/GroupLabel"
          description: "With `groups`: the labels of their bounds that are not 0."
      description: "Proves that no answer has more pairs: labels as if every weight were 1, whose bound is the size."
    OddSet:
      type: object
      required:
        - label
        - vertices
        - parent
      properties:
        label:
          type: number
          format: double
          description:
            "The set's share of the proof. It counts for each pair that fits inside: half its members, rounded down. In
            a postman's proof it counts once."
        vertices:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: The members that are in no smaller set.
        parent:
          type:
            - integer
            - "null"
          minimum: 0
          description: The index of the smallest enclosing set, a later one.
    GroupLabel:
      type: object
      required:
        - group
        - vertex
        - label
      properties:
        group:
          $ref: "#/components/schemas/Id"
          description: The group's name.
        vertex:
          oneOf:
            - $ref: "#/components/schemas/Id"
            - type: "null"
          description: The vertex whose `each` bound has the label, or `null` for the `total`.
        label:
          type: number
          format: double
          description: The bound's share of the proof. It counts `max` times, or `min` times if it has the other sign.
    HallViolator:
      type: object
      required:
        - side
        - vertices
        - neighbors
      properties:
        side:
          $ref: "#/components/schemas/Side"
          description: The side of `vertices`.
        vertices:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Those who compete for too few partners.
        neighbors:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: All the partners that any of them could have.
      description: "Why some are left out, or minimums cannot be met: `vertices` together need more partners than their
        `neighbors` can give."
    TutteSet:
      type: object
      required:
        - vertices
        - oddComponents
      properties:
        vertices:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: The few on whom too many depend for a partner.
        oddComponents:
          type: integer
          minimum: 0
          description: How many clusters of an odd size remain without them.
      description:
        "Why some are left out: each odd cluster needs one of `vertices` as a partner, and there are more clusters
        than those."
    Decomposition:
      type: object
      required:
        - missable
        - barrier
        - core
      properties:
        missable:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Left out by some maximum matching.
        barrier:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Always matched, and to a missable vertex.
        core:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Always matched, among themselves.
      description: "With `structure`: who can be left out of an answer with the most pairs, and who never is."
    BipartiteStructure:
      type: object
      required:
        - left
        - right
        - edges
      properties:
        left:
          $ref: "#/components/schemas/Decomposition"
        right:
          $ref: "#/components/schemas/Decomposition"
        edges:
          $ref: "#/components/schemas/EdgeClasses"
          description: The pairs in every, and in no, maximum matching.
      description: "With `structure`: who can be left out on each side, and which pairs are forced or impossible."
    Warning:
      type: object
      required:
        - code
        - message
      properties:
        code:
          type: string
          description: A stable name for the kind of warning, such as `header-guessed`.
        message:
          type: string
          description: What was assumed, and how to change it.
    Suggestion:
      type: object
      required:
        - parameters
        - summary
      properties:
        parameters:
          type: string
          description: A query string to lay over the request's own.
        summary:
          type: string
          description: What would then be read.
    TableReading:
      type: object
      required:
        - summary
        - parameters
      properties:
        summary:
          type: string
          description: What the file was taken for, in a sentence.
        parameters:
          type: string
          description: The query string that gives this reading with no guess.
        rows:
          type: array
          items:
            type: array
            items:
              type: string
          description: "With `echo=true`: the cells of a table's first rows, the header first. A 400 has them too."
      description: How a table or an array was read.
    EchoedGraph:
      type: object
      properties:
        left:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: The ids of the left side, in order.
        right:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: The ids of the right side, in order.
        vertices:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: The ids of a general graph, in order.
        edges:
          type: array
          items:
            anyOf:
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
            type: array
          description: The pairs that are allowed, with their weights.
        matrix:
          type: array
          items:
            type: array
            items:
              type:
                - number
                - "null"
              format: double
          description: The weights, row by row. `null` forbids a pair.
        points:
          anyOf:
            - type: array
              items:
                type: array
                items:
                  type: number
                  format: double
              description: Points of one length, from 1 to 4096. Every pair weighs its distance.
            - type: object
              required:
                - left
                - right
              properties:
                left:
                  type: array
                  items:
                    type: array
                    items:
                      type: number
                      format: double
                  description: Points of one length, from 1 to 4096. Every pair weighs its distance.
                right:
                  type: array
                  items:
                    type: array
                    items:
                      type: number
                      format: double
                  description: Points of one length, from 1 to 4096. Every pair weighs its distance.
          type:
            - array
            - object
          oneOf:
            - not:
                type: array
            - not:
                type: object
          description: The coordinates of each vertex.
        metric:
          $ref: "#/components/schemas/Metric"
          description:
            "Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in
            degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of
            all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB."
        round:
          type: boolean
          description: "Points: rounds each distance to the nearest integer, as TSPLIB does."
        calipers:
          type: array
          items: {}
          description: As in a request to this route.
        objective:
          $ref: "#/components/schemas/Objective"
          description: Where the format has a default of its own.
        capacity:
          $ref: "#/components/schemas/Capacity"
          description: How many partners a vertex takes, 1 by default. Without `amounts`, a pair is used once.
        minimum:
          $ref: "#/components/schemas/Capacity"
          description: The fewest partners, where a side table gives them.
        unmatchedCost:
          description: As in a request to this route.
        groups:
          type: array
          items: {}
          description: As in a request.
        forbidden:
          type: array
          items:
            anyOf:
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
            type: array
          description: The pairs that are not allowed.
        required:
          type: array
          items:
            anyOf:
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                minItems: 2
                maxItems: 2
              - type: array
                prefixItems:
                  - $ref: "#/components/schemas/Id"
                  - $ref: "#/components/schemas/Id"
                  - type:
                      - number
                      - "null"
                    format: double
                minItems: 3
                maxItems: 3
            type: array
          description: The pairs that a form requires.
      description: "With `echo=true`: the input as it was read."
    Problem:
      type: object
      required:
        - type
        - title
        - status
        - code
        - detail
      properties:
        type:
          type: string
          description: The `code` as a URI.
        title:
          type: string
          description: The kind of error, in a few words.
        status:
          type: integer
          description: The HTTP status.
        code:
          type: string
          description: A stable name for the kind of error, such as `invalid-request`.
        detail:
          type: string
          description: What is wrong, where, and what would be right.
        pointer:
          type: string
          description: A JSON Pointer into the request.
        reason:
          type: string
          description: Why the service is overloaded, such as `queue-full`.
        part:
          type: string
          description: "Of a form with several files: the part that is at fault."
        line:
          type: integer
          description: The line of the file that is at fault, from 1.
        column:
          type: integer
          description: The place in that line, from 1. In a table it is the cell's column.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description:
            What was guessed or left out, so that the answer may be to another question than you meant. One for each
            kind.
        read:
          $ref: "#/components/schemas/TableReading"
        suggestions:
          type: array
          items:
            $ref: "#/components/schemas/Suggestion"
          description: At most five other ways to read a table, the likeliest first. Each has been tried on it.
        graph:
          $ref: "#/components/schemas/EchoedGraph"
        maximumSize:
          type: integer
          minimum: 0
          description: The most pairs that any answer can have.
        minimumSize:
          type: integer
          minimum: 0
          format: int64
          description: The fewest pairs that meet the minimums and hold the required pairs.
        needed:
          type: integer
          minimum: 0
          format: int64
          description: The sum of the minimums that cannot all be met.
        available:
          type: integer
          minimum: 0
          format: int64
          description: The most of that sum that can be met.
        hallViolator:
          $ref: "#/components/schemas/HallViolator"
        tutteSet:
          $ref: "#/components/schemas/TutteSet"
        sizeProof:
          $ref: "#/components/schemas/BipartiteSizeProof"
        vertices:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: The vertices that make a cover, a round, so few pairs or the bounds impossible.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: The groups whose bounds are at fault.
      description: An RFC 9457 problem document.
    VerifyRequest:
      type: object
      required:
        - route
        - request
        - answer
      properties:
        route:
          $ref: "#/components/schemas/SolvingRoute"
          description: The route that the request is for.
        request:
          type: object
          additionalProperties: true
          description: Its JSON request.
        answer:
          $ref: "#/components/schemas/ClaimedAnswer"
      additionalProperties: false
    ClaimedAnswer:
      type: object
      properties:
        matching:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/ClaimedEdge"
              - $ref: "#/components/schemas/ClaimedPair"
                type: array
        cover:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/ClaimedEdge"
              - $ref: "#/components/schemas/ClaimedPair"
                type: array
        walk:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/ClaimedEdge"
              - $ref: "#/components/schemas/ClaimedPair"
                type: array
        repeated:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/ClaimedEdge"
              - $ref: "#/components/schemas/ClaimedPair"
                type: array
        size:
          type:
            - integer
            - "null"
        weight:
          type:
            - number
            - "null"
          format: double
        penalty:
          type:
            - number
            - "null"
          format: double
        bottleneck:
          type:
            - number
            - "null"
          format: double
        alternatives:
          type: array
          items:
            $ref: "#/components/schemas/ClaimedAlternative"
        structure:
          anyOf:
            - $ref: "#/components/schemas/Decomposition"
            - $ref: "#/components/schemas/BipartiteStructure"
        certificate:
          $ref: "#/components/schemas/ClaimedCertificate"
      description: An answer from anywhere. Only `matching` is needed; `cover` for an edge cover, `walk` for a postman.
    ClaimedPair:
      oneOf:
        - $ref: "#/components/schemas/ClaimedEdge"
        - type: array
          prefixItems:
            - $ref: "#/components/schemas/Id"
            - $ref: "#/components/schemas/Id"
          minItems: 2
          maxItems: 2
        - type: array
          prefixItems:
            - $ref: "#/components/schemas/Id"
            - $ref: "#/components/schemas/Id"
            - type:
                - number
                - "null"
              format: double
          minItems: 3
          maxItems: 3
      description: "`[a, b]`, `[a, b, weight]`, or an object as in an answer."
    Verification:
      type: object
      required:
        - valid
        - optimal
        - size
        - weight
        - gap
        - reason
      properties:
        valid:
          type: boolean
          description: The answer is one that the request allows.
        optimal:
          type: boolean
          description: Its certificate proves it best; without one, our solve finds none better.
        size:
          type: integer
          description: How many pairs the answer has.
        weight:
          type:
            - number
            - "null"
          format: double
          description: Their total weight, or `null` if the answer is not valid.
        penalty:
          type: number
          format: double
          description: "With `unmatchedCost` or `loadCost`: their sum, if the answer is valid."
        gap:
          type:
            - number
            - "null"
          format: double
          description: How much better the best is, or with a certificate may be. `null` if no number says so.
        reason:
          type:
            - string
            - "null"
          description: The broken rule, with its edge or vertex.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description:
            What was guessed or left out, so that the answer may be to another question than you meant. One for each
            kind.
    BatchRequest:
      type: object
      required:
        - requests
      properties:
        requests:
          type: array
          items:
            $ref: "#/components/schemas/BatchRequestItem"
          description: "At most MAX_BATCH_ITEMS: 10,000 unless the operator has changed it."
      additionalProperties: false
    BatchAnswer:
      type: object
      required:
        - results
      properties:
        results:
          type: array
          items:
            $ref: "#/components/schemas/BatchAnswerItem"
          description: One for each request, in the same order.
      additionalProperties: false
    Job:
      type: object
      required:
        - id
        - state
        - route
        - progress
        - attempts
        - createdAt
      properties:
        id:
          type: string
          pattern: ^[0-9a-f]{32}$
          description: "What names the job in `/jobs/{id}`: 128 random bits."
        state:
          $ref: "#/components/schemas/JobState"
          description: "`done`: the result is a 200. `failed`: the result is a problem document."
        route:
          type: string
          description: The route that was called.
        progress:
          $ref: "#/components/schemas/Progress"
          description: How far it has come.
        attempts:
          type: integer
          minimum: 0
          description: How often it has been started.
        createdAt:
          type: string
          format: date-time
          description: When it was stored.
        startedAt:
          type: string
          format: date-time
          description: When the latest attempt began.
        finishedAt:
          type: string
          format: date-time
          description: When it became done, failed or cancelled.
        expiresAt:
          type: string
          format: date-time
          description: When it and its result will be dropped.
        status:
          type: integer
          description: The HTTP status of the result.
        reason:
          type: string
          description: Why it failed, or why the last attempt did.
      additionalProperties: false
    Health:
      type: object
      required:
        - status
      properties:
        status:
          type: string
          const: ok
          description: Anything else is an error status, or no reply.
      additionalProperties: false
    Format:
      type: string
      enum:
        - json
        - csv
        - mtx
        - dimacs
        - orlib
        - tsplib
        - npy
        - npz
        - xlsx
    Zeros:
      type: string
      enum:
        - forbid
        - keep
    Layout:
      type: string
      enum:
        - edges
        - matrix
        - choices
        - points
    Totals:
      type: string
      enum:
        - none
        - row
        - column
        - both
    Delimiter:
      type: string
      enum:
        - comma
        - semicolon
        - tab
        - pipe
        - blank
    Separator:
      type: string
      enum:
        - comma
        - semicolon
        - pipe
        - blank
    DecimalMark:
      type: string
      enum:
        - point
        - comma
    Sides:
      type: string
      enum:
        - columns
        - graph
    Objective:
      type: string
      enum:
        - min
        - max
    BipartiteCardinality:
      type: string
      enum:
        - maximum
        - full
        - any
    Metric:
      type: string
      enum:
        - euclidean
        - squared
        - manhattan
        - cosine
        - haversine
        - standardized
        - mahalanobis
        - tsplib-ceil
        - tsplib-att
        - tsplib-geo
    GeneralCardinality:
      type: string
      enum:
        - any
        - maximum
        - perfect
    BipartiteEdge:
      type: object
      required:
        - left
        - right
      properties:
        left:
          $ref: "#/components/schemas/Id"
        right:
          $ref: "#/components/schemas/Id"
        weight:
          type:
            - number
            - "null"
          format: double
    Capacity:
      type: object
      properties:
        left:
          anyOf:
            - type: integer
              minimum: 0
              maximum: 9007199254740991
              format: int64
            - type: object
              additionalProperties:
                type: integer
                minimum: 0
                maximum: 9007199254740991
                format: int64
              description: Capacity by id. The others take 1.
          type:
            - integer
            - object
          oneOf:
            - not:
                type: integer
            - not:
                type: object
          description: One number for the whole side, or a number for each id.
        right:
          anyOf:
            - type: integer
              minimum: 0
              maximum: 9007199254740991
              format: int64
            - type: object
              additionalProperties:
                type: integer
                minimum: 0
                maximum: 9007199254740991
                format: int64
              description: Capacity by id. The others take 1.
          type:
            - integer
            - object
          oneOf:
            - not:
                type: integer
            - not:
                type: object
          description: One number for the whole side, or a number for each id.
      additionalProperties: false
    Minimum:
      type: object
      properties:
        left:
          anyOf:
            - type: integer
              minimum: 0
              maximum: 9007199254740991
              format: int64
            - type: object
              additionalProperties:
                type: integer
                minimum: 0
                maximum: 9007199254740991
                format: int64
              description: Minimum by id. The others need none.
          type:
            - integer
            - object
          oneOf:
            - not:
                type: integer
            - not:
                type: object
          description: One number for the whole side, or a number for each id.
        right:
          anyOf:
            - type: integer
              minimum: 0
              maximum: 9007199254740991
              format: int64
            - type: object
              additionalProperties:
                type: integer
                minimum: 0
                maximum: 9007199254740991
                format: int64
              description: Minimum by id. The others need none.
          type:
            - integer
            - object
          oneOf:
            - not:
                type: integer
            - not:
                type: object
          description: One number for the whole side, or a number for each id.
      additionalProperties: false
    Side:
      type: string
      enum:
        - left
        - right
    GroupLimits:
      type: object
      properties:
        min:
          type:
            - integer
            - "null"
          minimum: 0
          maximum: 9007199254740991
          format: int64
        max:
          type:
            - integer
            - "null"
          minimum: 0
          maximum: 9007199254740991
          format: int64
      additionalProperties: false
    Group:
      type: object
      required:
        - name
        - side
        - members
      properties:
        name:
          $ref: "#/components/schemas/Id"
          description: What the certificate and a refusal call the group.
        side:
          $ref: "#/components/schemas/Side"
          description: The side of the members.
        members:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: The ids of its vertices.
        each:
          $ref: "#/components/schemas/GroupLimits"
          description: Bounds the partners that every single vertex of the other side has among the members.
        total:
          $ref: "#/components/schemas/GroupLimits"
          description: Bounds the pairs that the members have together.
      additionalProperties: false
    WeightedBipartiteEdge:
      type: object
      required:
        - left
        - right
        - weight
      properties:
        left:
          $ref: "#/components/schemas/Id"
        right:
          $ref: "#/components/schemas/Id"
        weight:
          type: number
          format: double
    BipartitePoints:
      type: object
      required:
        - left
        - right
      properties:
        left:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: Points of one length, from 1 to 4096. Every pair weighs its distance.
        right:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: Points of one length, from 1 to 4096. Every pair weighs its distance.
      additionalProperties: false
    UnmatchedCost:
      type: object
      properties:
        left:
          anyOf:
            - type: number
              format: double
            - type: object
              additionalProperties:
                type: number
                format: double
              description: Cost by id. The others cost 0.
          type:
            - number
            - object
          oneOf:
            - not:
                type: number
            - not:
                type: object
          format: double
        right:
          anyOf:
            - type: number
              format: double
            - type: object
              additionalProperties:
                type: number
                format: double
              description: Cost by id. The others cost 0.
          type:
            - number
            - object
          oneOf:
            - not:
                type: number
            - not:
                type: object
          format: double
      additionalProperties: false
    LoadCost:
      type: object
      properties:
        left:
          type: array
          items:
            type: number
            format: double
          minItems: 1
        right:
          type: array
          items:
            type: number
            format: double
          minItems: 1
      additionalProperties: false
    BipartiteCaliper:
      type: object
      required:
        - left
        - right
      properties:
        left:
          type: array
          items:
            anyOf:
              - type: number
                format: double
              - type: string
              - type: boolean
            type:
              - number
              - string
              - boolean
            oneOf:
              - not:
                  type: number
              - not:
                  type: string
              - not:
                  type: boolean
            format: double
          description: One value for each point.
        right:
          type: array
          items:
            anyOf:
              - type: number
                format: double
              - type: string
              - type: boolean
            type:
              - number
              - string
              - boolean
            oneOf:
              - not:
                  type: number
              - not:
                  type: string
              - not:
                  type: boolean
            format: double
          description: One value for each point.
        width:
          type:
            - number
            - "null"
          minimum: 0
          format: double
          description: The most by which the two values of a pair may differ. Without it they must be equal, and may be text.
      additionalProperties: false
    GeneralEdge:
      type: object
      required:
        - source
        - target
      properties:
        source:
          $ref: "#/components/schemas/Id"
        target:
          $ref: "#/components/schemas/Id"
        weight:
          type:
            - number
            - "null"
          format: double
    WeightedGeneralEdge:
      type: object
      required:
        - source
        - target
        - weight
      properties:
        source:
          $ref: "#/components/schemas/Id"
        target:
          $ref: "#/components/schemas/Id"
        weight:
          type: number
          format: double
    GeneralCaliper:
      type: object
      required:
        - vertices
      properties:
        vertices:
          type: array
          items:
            anyOf:
              - type: number
                format: double
              - type: string
              - type: boolean
            type:
              - number
              - string
              - boolean
            oneOf:
              - not:
                  type: number
              - not:
                  type: string
              - not:
                  type: boolean
            format: double
          description: One value for each point.
        width:
          type:
            - number
            - "null"
          minimum: 0
          format: double
          description: The most by which the two values of a pair may differ. Without it they must be equal, and may be text.
      additionalProperties: false
    Cardinality:
      type: string
      enum:
        - any
        - maximum
        - full
        - perfect
        - exact
    Unmatched:
      type: object
      required:
        - left
        - right
      properties:
        left:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Those of the left side.
        right:
          type: array
          items:
            $ref: "#/components/schemas/Id"
          description: Those of the right side.
    PostmanCertificate:
      type: object
      required:
        - oddSets
        - gap
      properties:
        oddSets:
          type: array
          items:
            $ref: "#/components/schemas/OddSet"
          description: Sets of corners that an odd number of streets leave, so that every round repeats one of those.
        gap:
          type: number
          minimum: 0
          format: double
          description:
            The most by which any other answer could be better. 0 proves this one the best; fractions may leave a
            rounding error.
    BipartiteLabels:
      type: object
      required:
        - left
        - right
      properties:
        left:
          type: object
          additionalProperties:
            type: number
            format: double
          description:
            Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
            its ends, with `pairLabel` and those of its odd sets and groups.
        right:
          type: object
          additionalProperties:
            type: number
            format: double
          description:
            Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
            its ends, with `pairLabel` and those of its odd sets and groups.
    BipartiteBottleneckProof:
      type: object
      required:
        - labels
        - oddSets
      properties:
        labels:
          $ref: "#/components/schemas/BipartiteLabels"
          description: A number for each vertex of each side. Counted once for each of its places, they add up to the bound.
        oddSets:
          type: array
          items:
            $ref: "#/components/schemas/OddSet"
          description: Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/GroupLabel"
          description: "With `groups`: the labels of their bounds that are not 0."
        pairLabel:
          type: number
          format: double
          description: A label that counts once for each pair. It is the `threshold`, or it lets the proof hold for a fixed size.
    GeneralSizeProof:
      type: object
      required:
        - labels
        - oddSets
      properties:
        labels:
          type: object
          additionalProperties:
            type: number
            format: double
          description:
            Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
            its ends, with `pairLabel` and those of its odd sets and groups.
        oddSets:
          type: array
          items:
            $ref: "#/components/schemas/OddSet"
          description: Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides.
    GeneralBottleneckProof:
      type: object
      required:
        - labels
        - oddSets
      properties:
        labels:
          type: object
          additionalProperties:
            type: number
            format: double
          description:
            Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
            its ends, with `pairLabel` and those of its odd sets and groups.
        oddSets:
          type: array
          items:
            $ref: "#/components/schemas/OddSet"
          description: Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides.
    EdgeClasses:
      type: object
      required:
        - always
        - never
      properties:
        always:
          type: array
          items:
            $ref: "#/components/schemas/BipartitePair"
          description: The pairs that every such answer has.
        never:
          type: array
          items:
            $ref: "#/components/schemas/BipartitePair"
          description: The edges that no such answer has.
    SolvingRoute:
      type: string
      enum:
        - /bipartite/max
        - /assignment
        - /general/max
        - /general/weighted
        - /bipartite/edge-cover
        - /general/edge-cover
        - /general/postman
    ClaimedAlternative:
      type: object
      required:
        - matching
      properties:
        matching:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/ClaimedEdge"
              - $ref: "#/components/schemas/ClaimedPair"
                type: array
        size:
          type:
            - integer
            - "null"
        weight:
          type:
            - number
            - "null"
          format: double
        penalty:
          type:
            - number
            - "null"
          format: double
        bottleneck:
          type:
            - number
            - "null"
          format: double
    ClaimedSizeProof:
      type: object
      properties:
        labels:
          anyOf:
            - type: object
              additionalProperties:
                type: number
                format: double
              description:
                Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
                its ends, with `pairLabel` and those of its odd sets and groups.
            - type: object
              properties:
                left:
                  type: object
                  additionalProperties:
                    type: number
                    format: double
                  description:
                    Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
                    its ends, with `pairLabel` and those of its odd sets and groups.
                right:
                  type: object
                  additionalProperties:
                    type: number
                    format: double
                  description:
                    Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
                    its ends, with `pairLabel` and those of its odd sets and groups.
              additionalProperties: false
        oddSets:
          type: array
          items:
            $ref: "#/components/schemas/OddSet"
          description: Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/GroupLabel"
          description: "With `groups`: the labels of their bounds that are not 0."
    ClaimedBottleneckProof:
      type: object
      properties:
        labels:
          anyOf:
            - type: object
              additionalProperties:
                type: number
                format: double
              description:
                Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
                its ends, with `pairLabel` and those of its odd sets and groups.
            - type: object
              properties:
                left:
                  type: object
                  additionalProperties:
                    type: number
                    format: double
                  description:
                    Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
                    its ends, with `pairLabel` and those of its odd sets and groups.
                right:
                  type: object
                  additionalProperties:
                    type: number
                    format: double
                  description:
                    Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
                    its ends, with `pairLabel` and those of its odd sets and groups.
              additionalProperties: false
        oddSets:
          type: array
          items:
            $ref: "#/components/schemas/OddSet"
          description: Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/GroupLabel"
          description: "With `groups`: the labels of their bounds that are not 0."
        pairLabel:
          type:
            - number
            - "null"
          format: double
    ClaimedCertificate:
      type: object
      properties:
        labels:
          anyOf:
            - type: object
              additionalProperties:
                type: number
                format: double
              description:
                Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
                its ends, with `pairLabel` and those of its odd sets and groups.
            - type: object
              properties:
                left:
                  type: object
                  additionalProperties:
                    type: number
                    format: double
                  description:
                    Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
                    its ends, with `pairLabel` and those of its odd sets and groups.
                right:
                  type: object
                  additionalProperties:
                    type: number
                    format: double
                  description:
                    Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of
                    its ends, with `pairLabel` and those of its odd sets and groups.
              additionalProperties: false
        oddSets:
          type: array
          items:
            $ref: "#/components/schemas/OddSet"
          description: Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/GroupLabel"
          description: "With `groups`: the labels of their bounds that are not 0."
        pairLabel:
          type:
            - number
            - "null"
          format: double
        gap:
          type:
            - number
            - "null"
          format: double
        sizeProof:
          $ref: "#/components/schemas/ClaimedSizeProof"
        bottleneckProof:
          $ref: "#/components/schemas/ClaimedBottleneckProof"
    ClaimedEdge:
      type: object
      properties:
        left:
          $ref: "#/components/schemas/Id"
        right:
          $ref: "#/components/schemas/Id"
        source:
          $ref: "#/components/schemas/Id"
        target:
          $ref: "#/components/schemas/Id"
        weight:
          type:
            - number
            - "null"
          format: double
        amount:
          type:
            - integer
            - "null"
          minimum: 0
          maximum: 9007199254740991
          format: int64
        edge:
          type:
            - integer
            - "null"
    Route:
      type: string
      enum:
        - /bipartite/max
        - /assignment
        - /general/max
        - /general/weighted
        - /bipartite/edge-cover
        - /general/edge-cover
        - /general/postman
        - /verify
    BatchRequestItem:
      type: object
      required:
        - route
        - request
      properties:
        route:
          $ref: "#/components/schemas/Route"
          description: The route that the request is for.
        request:
          type: object
          patternProperties:
            ^.*$: {}
          description: The JSON body that the route takes.
      additionalProperties: false
    BatchAnswerItem:
      type: object
      required:
        - status
        - body
      properties:
        status:
          type: integer
          description: The status that the direct call would have had.
        body:
          anyOf:
            - $ref: "#/components/schemas/BipartiteAnswer"
            - $ref: "#/components/schemas/GeneralAnswer"
            - $ref: "#/components/schemas/BipartiteCover"
            - $ref: "#/components/schemas/GeneralCover"
            - $ref: "#/components/schemas/PostmanAnswer"
            - $ref: "#/components/schemas/Verification"
            - $ref: "#/components/schemas/Problem"
          description: The answer, or the error, that it would have had.
      additionalProperties: false
    JobState:
      type: string
      enum:
        - queued
        - running
        - done
        - failed
        - cancelled
    Phase:
      type: string
      enum:
        - queue
        - decode
        - solve
        - check
        - encode
    Progress:
      type: object
      required:
        - phase
        - fraction
      properties:
        phase:
          $ref: "#/components/schemas/Phase"
          description: What is being done.
        fraction:
          type: number
          minimum: 0
          maximum: 1
          format: double
          description: Of the phase, as the solver reports it.
      additionalProperties: false
  responses:
    Invalid:
      description: "`invalid-request`: malformed or ambiguous input. `pointer`, or `line` and `column`, say where."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          examples:
            mixedIds:
              summary: An id is written in two ways
              value:
                type: urn:matchproof:invalid-request
                title: Invalid request
                status: 400
                code: invalid-request
                detail: The id 1 appears both as the number 1 and as the string "1". Write it one way throughout.
                pointer: /edges
            brokenJson:
              summary: The JSON is cut off
              value:
                type: urn:matchproof:invalid-request
                title: Invalid request
                status: 400
                code: invalid-request
                detail: 'Line 1: This is not valid JSON: expected "," or "]", but the body ends.'
                line: 1
                column: 18
    Unauthorized:
      description: "`unauthorized`: API keys are configured, and none matches."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          examples:
            noKey:
              summary: No key was sent
              value:
                type: urn:matchproof:unauthorized
                title: Unauthorized
                status: 401
                code: unauthorized
                detail: 'Send a valid API key as "Authorization: Bearer KEY".'
    NoSuchJob:
      description: "`not-found`: the job is unknown, expired or another key's, or this deployment keeps no jobs."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          examples:
            noJob:
              summary: An unknown id
              value:
                type: urn:matchproof:not-found
                title: Not found
                status: 404
                code: not-found
                detail: There is no such job. It may have expired, or belong to another API key.
    Stalled:
      description: "`request-timeout`: the upload stalled."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          examples:
            stalled:
              summary: The body stopped coming
              value:
                type: urn:matchproof:request-timeout
                title: Request timeout
                status: 408
                code: request-timeout
                detail: "The upload stalled: less than 65536 bytes arrived in 10000 ms. STALL_TIMEOUT_MS raises the limit."
    Conflict:
      description: "`conflict`: the Idempotency-Key was used for another request."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          examples:
            keyReused:
              summary: The same key with another body
              value:
                type: urn:matchproof:conflict
                title: Conflict
                status: 409
                code: conflict
                detail:
                  This Idempotency-Key was used for a request with another route, query, body, Content-Type, Content-Encoding or
                  Accept. A new request needs a new key.
    TooLarge:
      description: "`too-large`: past a limit, named with the setting that raises it."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          examples:
            longBody:
              summary: A body of 1 GB
              value:
                type: urn:matchproof:too-large
                title: Too large
                status: 413
                code: too-large
                detail: The body is longer than the limit of 268435456 bytes. MAX_BODY_BYTES raises the limit.
    Unsupported:
      description: "`unsupported-format`: the body is in no format that is read here."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          examples:
            graphMl:
              summary: A GraphML file
              value:
                type: urn:matchproof:unsupported-format
                title: Unsupported format
                status: 415
                code: unsupported-format
                detail: "GraphML is not read here. Send its edges as a list: in NetworkX, write_weighted_edgelist or node_link_data."
    Internal:
      description: "`internal`: the log has the cause, under the X-Request-Id."
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          examples:
            workerDied:
              summary: A worker died
              value:
                type: urn:matchproof:internal
                title: Internal error
                status: 500
                code: internal
                detail: The worker thread died while solving this request.
    Overloaded:
      description: "`overloaded`: the queue or memory is full, the replica is draining, or the job store is down or full."
      headers:
        Retry-After:
          description: Seconds to wait.
          schema:
            type: integer
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          examples:
            queueFull:
              summary: Too many requests wait
              value:
                type: urn:matchproof:overloaded
                title: Overloaded
                status: 503
                code: overloaded
                detail: The queue is full. Try again shortly.
                reason: queue-full
  parameters:
    Prefer:
      name: Prefer
      in: header
      description: "`respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A
        deployment that keeps no jobs answers directly."
      schema:
        type: string
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: "With `respond-async`: sending the same request again returns the same job."
      schema:
        type: string
        minLength: 1
        maxLength: 255
    JobId:
      name: id
      in: path
      required: true
      description: The `id` of a 202 reply.
      schema:
        type: string
        pattern: ^[0-9a-f]{32}$
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: Needed where API_KEYS is set.
