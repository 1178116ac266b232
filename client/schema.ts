// Made from schemas/ by `npm run openapi`.

export interface paths {
    "/bipartite/max": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Most pairs between two sides
         * @description Pairs as many as possible from two sides, such as people and the jobs that they can do. `edges` lists the pairs that are allowed. If some are left out, `hallViolator` says why: it names some who together have too few possible partners. In the certificate, the vertices labelled 1 touch every edge, so no answer has more pairs than they have places.
         */
        post: operations["bipartiteMax"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/assignment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Lowest cost or highest score between two sides
         * @description Pairs two sides, such as people and shifts, at the least total cost or the best total score: `objective` says which. Send a `matrix`, a list of `edges`, or `points`. The sides may differ in size, and `capacity` lets one take several. The certificate gives each row and column a label, and no rival can beat their sum.
         */
        post: operations["assignment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/general/max": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Most pairs in any graph
         * @description Pairs as many as possible within one set, such as roommates. `edges` lists the pairs that are allowed. If some are left out, `tutteSet` says why. The certificate lists vertices and odd sets that cover every edge, and that have room for no more pairs than the answer has.
         */
        post: operations["generalMax"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/general/weighted": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Lowest cost or highest score in any graph
         * @description Pairs the members of one set, such as the players of a round, at the best total score or the least total cost. Send `edges`, a symmetric `matrix`, or `points`. `cardinality: perfect` leaves nobody out. The certificate labels vertices and odd sets of them, and no rival can beat their sum.
         */
        post: operations["generalWeighted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/bipartite/edge-cover": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Fewest edges that touch every vertex of two sides
         * @description Chooses the fewest edges so that every vertex of both sides is in at least one. The proof is a largest `matching` with its certificate: no cover has fewer edges than the vertices less those pairs. A vertex with no edge is a 422 that names it.
         */
        post: operations["bipartiteEdgeCover"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/general/edge-cover": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Fewest edges that touch every vertex of any graph
         * @description Chooses the fewest edges so that every vertex is in at least one. The proof is a largest `matching` with its certificate: no cover has fewer edges than the vertices less those pairs. Loops are ignored. A vertex with no other edge is a 422 that names it.
         */
        post: operations["generalEdgeCover"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/general/postman": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Shortest walk over every edge
         * @description Finds the shortest round along every street, as for a postman or a snowplough. Each edge is a two-way street with its length. The certificate lists sets of corners that every round must leave once more than the streets ask. Streets that do not connect are a 422.
         */
        post: operations["postman"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check an answer from anywhere
         * @description Says whether an answer, from this service or any other program, is allowed and is the best. Send the `route`, its `request` and the `answer`. With a certificate, that is checked and no solver runs. Without one, the service solves the request and compares.
         */
        post: operations["verify"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/batch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Many problems in one request
         * @description Solves many small problems at once. Each item is a `route` and the JSON `request` that it takes. The results come in the same order, each with the status and body of the direct call, so a bad item fails alone.
         */
        post: operations["batch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/jobs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A job's state and progress
         * @description Ask until `state` is `done` or `failed`, then fetch the result. To start a job, call any POST route with `Prefer: respond-async`.
         */
        get: operations["getJob"];
        put?: never;
        post?: never;
        /**
         * Cancel a job, and drop its data
         * @description Stops the job if it still runs. Its request and any result are deleted.
         */
        delete: operations["cancelJob"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/jobs/{id}/result": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A job's answer
         * @description The status and bytes that the direct call would have given. While the job waits or runs, the reply is a 202: ask again.
         */
        get: operations["getJobResult"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Whether the process is alive
         * @description For a liveness probe. It needs no API key.
         */
        get: operations["health"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Whether it should be sent requests
         * @description For a readiness probe or a load balancer. It needs no API key.
         */
        get: operations["readiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Metrics for Prometheus
         * @description Counts and times of requests, and the state of the queue, the memory and the jobs.
         */
        get: operations["metrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * @description A vertex id: a string or a safe integer. It comes back as it was sent.
         * @example a
         */
        Id: string | number;
        /** @description Needs exactly one of `edges` and `matrix`. */
        BipartiteMaxRequest: {
            /** @description Each edge is `[a, b]` or `{left, right}`. Weights are ignored. */
            edges?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                left: components["schemas"]["Id"];
                right: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Rows are the left side. 0 and `null` are no edge. */
            matrix?: (number | null)[][];
            /** @description Names the rows of `matrix` or any points, or declares the vertices of `edges`, isolated ones too. */
            left?: components["schemas"]["Id"][];
            /** @description Names the columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too. */
            right?: components["schemas"]["Id"][];
            /** @description Pairs to grow from. Every vertex they match stays matched. A previous `matching` is accepted as it is. */
            initialMatching?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                left: components["schemas"]["Id"];
                right: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
            compact?: boolean;
            /**
             * Capacity
             * @description How many partners a vertex takes, 1 by default. Without `amounts`, a pair is used once.
             */
            capacity?: {
                /** @description One number for the whole side, or a number for each id. */
                left?: number | {
                    [key: string]: number;
                };
                /** @description One number for the whole side, or a number for each id. */
                right?: number | {
                    [key: string]: number;
                };
            };
            /**
             * Minimum
             * @description The fewest partners of a vertex, 0 by default and at most its capacity.
             */
            minimum?: {
                /** @description One number for the whole side, or a number for each id. */
                left?: number | {
                    [key: string]: number;
                };
                /** @description One number for the whole side, or a number for each id. */
                right?: number | {
                    [key: string]: number;
                };
            };
            /** @description Limits on sets of vertices, such as one shift a day. A vertex may be in one group with `each`, and in one with `total`. */
            groups?: {
                /** @description What the certificate and a refusal call the group. */
                name: components["schemas"]["Id"];
                /**
                 * Side
                 * @description The side of the members.
                 * @enum {string}
                 */
                side: "left" | "right";
                /** @description The ids of its vertices. */
                members: components["schemas"]["Id"][];
                /**
                 * GroupLimits
                 * @description Bounds the partners that every single vertex of the other side has among the members.
                 */
                each?: {
                    min?: number;
                    max?: number;
                };
                /**
                 * GroupLimits
                 * @description Bounds the pairs that the members have together.
                 */
                total?: {
                    min?: number;
                    max?: number;
                };
            }[];
            /** @description Pairs that must be in the answer, written as edges. Their weights are those of the graph. */
            required?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                left: components["schemas"]["Id"];
                right: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Pairs that must not be in the answer, written as edges. They need not be edges of the graph. */
            forbidden?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                left: components["schemas"]["Id"];
                right: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Adds `structure`: who can be left out, and which pairs are forced. */
            structure?: boolean;
        };
        /** @description Needs exactly one of `edges`, `matrix` and `points`. */
        AssignmentRequest: {
            /** @description Each edge is `[a, b, weight]` or `{left, right, weight}`. Other keys are ignored, with the warning `key-unused`. */
            edges?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number
            ] | {
                left: components["schemas"]["Id"];
                right: components["schemas"]["Id"];
                weight: number;
            })[];
            /** @description Rows are the left side. `null` is a forbidden pair; 0 is an ordinary weight. */
            matrix?: (number | null)[][];
            /**
             * BipartitePoints
             * @description The coordinates of each side. A pair weighs its distance.
             */
            points?: {
                /** @description Points of one length, from 1 to 4096. Every pair weighs its distance. */
                left: number[][];
                /** @description Points of one length, from 1 to 4096. Every pair weighs its distance. */
                right: number[][];
            };
            /** @description Names the rows of `matrix` or any points, or declares the vertices of `edges`, isolated ones too. */
            left?: components["schemas"]["Id"][];
            /** @description Names the columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too. */
            right?: components["schemas"]["Id"][];
            /**
             * Objective
             * @description `min` for costs or ranks, `max` for scores. Required, in the body or in the query. With points, `min` by default.
             * @enum {string}
             */
            objective?: "min" | "max";
            /**
             * BipartiteCardinality
             * @description `maximum` (default): most pairs, then best weight. `full`: fill the smaller side, or fail. `any`: best weight.
             * @enum {string}
             */
            cardinality?: "maximum" | "full" | "any";
            /** @description Pair only where it pays: optimises Σ (weight − threshold). Implies `cardinality: any`. */
            threshold?: number;
            /** @description Exactly this many pairs. Excludes `cardinality` and `threshold`. */
            pairs?: number;
            /**
             * Capacity
             * @description How many partners a vertex takes, 1 by default. Without `amounts`, a pair is used once.
             */
            capacity?: {
                /** @description One number for the whole side, or a number for each id. */
                left?: number | {
                    [key: string]: number;
                };
                /** @description One number for the whole side, or a number for each id. */
                right?: number | {
                    [key: string]: number;
                };
            };
            /**
             * Minimum
             * @description The fewest partners of a vertex, 0 by default and at most its capacity.
             */
            minimum?: {
                /** @description One number for the whole side, or a number for each id. */
                left?: number | {
                    [key: string]: number;
                };
                /** @description One number for the whole side, or a number for each id. */
                right?: number | {
                    [key: string]: number;
                };
            };
            /** @description Limits on sets of vertices, such as one shift a day. A vertex may be in one group with `each`, and in one with `total`. */
            groups?: {
                /** @description What the certificate and a refusal call the group. */
                name: components["schemas"]["Id"];
                /**
                 * Side
                 * @description The side of the members.
                 * @enum {string}
                 */
                side: "left" | "right";
                /** @description The ids of its vertices. */
                members: components["schemas"]["Id"][];
                /**
                 * GroupLimits
                 * @description Bounds the partners that every single vertex of the other side has among the members.
                 */
                each?: {
                    min?: number;
                    max?: number;
                };
                /**
                 * GroupLimits
                 * @description Bounds the pairs that the members have together.
                 */
                total?: {
                    min?: number;
                    max?: number;
                };
            }[];
            /**
             * UnmatchedCost
             * @description What each unused place of a vertex costs. It is added to the total under `min`, and taken from it under `max`. `cardinality` is then `any` by default; with `maximum` the costs decide who is left out.
             */
            unmatchedCost?: {
                left?: number | {
                    [key: string]: number;
                };
                right?: number | {
                    [key: string]: number;
                };
            };
            /**
             * LoadCost
             * @description The extra cost of a vertex's first, second, … partner. The list must not fall, and its last entry repeats. `[0, 10, 20, 30]` evens the loads. It is added to the total under `min`, and taken from it under `max`.
             */
            loadCost?: {
                left?: number[];
                right?: number[];
            };
            /** @description A pair may be used many times, so that capacities are supplies and demands. Each pair has an `amount`. */
            amounts?: boolean;
            /** @description Pairs that must be in the answer, written as edges. Their weights are those of the graph. */
            required?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                left: components["schemas"]["Id"];
                right: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Pairs that must not be in the answer, written as edges. They need not be edges of the graph. */
            forbidden?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                left: components["schemas"]["Id"];
                right: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description First the worst pair as good as it can be, then the best total. Needs a fixed size. */
            bottleneck?: boolean;
            /** @description Adds up to so many of the next best matchings. Excludes `capacity`, `groups`, `loadCost` and `amounts`. */
            alternatives?: number;
            /**
             * Metric
             * @description Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB.
             * @enum {string}
             */
            metric?: "euclidean" | "squared" | "manhattan" | "cosine" | "haversine" | "standardized" | "mahalanobis" | "tsplib-ceil" | "tsplib-att" | "tsplib-geo";
            /** @description Points: rounds each distance to the nearest integer, as TSPLIB does. */
            round?: boolean;
            /** @description Points: pairs that weigh more are forbidden. */
            maxDistance?: number;
            /** @description Points: a pair is allowed only if it is within each of these. */
            calipers?: {
                /** @description One value for each point. */
                left: (number | string | boolean)[];
                /** @description One value for each point. */
                right: (number | string | boolean)[];
                /** @description The most by which the two values of a pair may differ. Without it they must be equal, and may be text. */
                width?: number;
            }[];
            /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
            compact?: boolean;
        };
        /** @description Needs exactly one of `edges` and `matrix`. */
        GeneralMaxRequest: {
            /** @description Each edge is `[a, b]` or `{source, target}`. Weights are ignored. */
            edges?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                source: components["schemas"]["Id"];
                target: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Symmetric; the diagonal is ignored. 0 and `null` are no edge. */
            matrix?: (number | null)[][];
            /** @description Names the rows and columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too. */
            vertices?: components["schemas"]["Id"][];
            /** @description Pairs to grow from. Every vertex they match stays matched. A previous `matching` is accepted as it is. */
            initialMatching?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                source: components["schemas"]["Id"];
                target: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
            compact?: boolean;
            /** @description Pairs that must be in the answer, written as edges. Their weights are those of the graph. */
            required?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                source: components["schemas"]["Id"];
                target: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Pairs that must not be in the answer, written as edges. They need not be edges of the graph. */
            forbidden?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                source: components["schemas"]["Id"];
                target: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Adds `structure`: who can be left out, and which pairs are forced. */
            structure?: boolean;
        };
        /** @description Needs exactly one of `edges`, `matrix` and `points`. */
        GeneralWeightedRequest: {
            /** @description Each edge is `[a, b, weight]` or `{source, target, weight}`. Other keys are ignored, with the warning `key-unused`. */
            edges?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number
            ] | {
                source: components["schemas"]["Id"];
                target: components["schemas"]["Id"];
                weight: number;
            })[];
            /** @description Symmetric; the diagonal is ignored. `null` is a forbidden pair; 0 is a weight. */
            matrix?: (number | null)[][];
            /** @description Points of one length, from 1 to 4096. Every pair weighs its distance. */
            points?: number[][];
            /** @description Names the rows and columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too. */
            vertices?: components["schemas"]["Id"][];
            /**
             * Objective
             * @description `min` for costs, `max` for scores. `max` by default, and `min` with points.
             * @enum {string}
             */
            objective?: "min" | "max";
            /**
             * GeneralCardinality
             * @description `any` (default with `max`): best weight. `maximum` (default with `min`): most pairs, then best weight. `perfect`: match every vertex, or fail.
             * @enum {string}
             */
            cardinality?: "any" | "maximum" | "perfect";
            /** @description Pair only where it pays: optimises Σ (weight − threshold). Implies `cardinality: any`. */
            threshold?: number;
            /** @description Exactly this many pairs. Excludes `cardinality` and `threshold`. */
            pairs?: number;
            /** @description What a vertex costs if it is left out. It is added to the total under `min`, and taken from it under `max`. `cardinality` is then `any` by default; with `maximum` the costs decide who is left out. */
            unmatchedCost?: number | {
                [key: string]: number;
            };
            /** @description Pairs that must be in the answer, written as edges. Their weights are those of the graph. */
            required?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                source: components["schemas"]["Id"];
                target: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Pairs that must not be in the answer, written as edges. They need not be edges of the graph. */
            forbidden?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                source: components["schemas"]["Id"];
                target: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description First the worst pair as good as it can be, then the best total. Needs a fixed size. */
            bottleneck?: boolean;
            /** @description Adds up to so many of the next best matchings. Excludes `capacity`, `groups`, `loadCost` and `amounts`. */
            alternatives?: number;
            /**
             * Metric
             * @description Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB.
             * @enum {string}
             */
            metric?: "euclidean" | "squared" | "manhattan" | "cosine" | "haversine" | "standardized" | "mahalanobis" | "tsplib-ceil" | "tsplib-att" | "tsplib-geo";
            /** @description Points: rounds each distance to the nearest integer, as TSPLIB does. */
            round?: boolean;
            /** @description Points: pairs that weigh more are forbidden. */
            maxDistance?: number;
            /** @description Points: a pair is allowed only if it is within each of these. */
            calipers?: {
                /** @description One value for each point. */
                vertices: (number | string | boolean)[];
                /** @description The most by which the two values of a pair may differ. Without it they must be equal, and may be text. */
                width?: number;
            }[];
            /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
            compact?: boolean;
        };
        /** @description Needs exactly one of `edges` and `matrix`. */
        BipartiteEdgeCoverRequest: {
            /** @description Each edge is `[a, b]` or `{left, right}`. Weights are ignored. */
            edges?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                left: components["schemas"]["Id"];
                right: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Rows are the left side. 0 and `null` are no edge. */
            matrix?: (number | null)[][];
            /** @description Names the rows of `matrix` or any points, or declares the vertices of `edges`, isolated ones too. */
            left?: components["schemas"]["Id"][];
            /** @description Names the columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too. */
            right?: components["schemas"]["Id"][];
            /** @description Pairs to grow from. Every vertex they match stays matched. A previous `matching` is accepted as it is. */
            initialMatching?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                left: components["schemas"]["Id"];
                right: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
            compact?: boolean;
        };
        /** @description Needs exactly one of `edges` and `matrix`. */
        GeneralEdgeCoverRequest: {
            /** @description Each edge is `[a, b]` or `{source, target}`. Weights are ignored. */
            edges?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                source: components["schemas"]["Id"];
                target: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Symmetric; the diagonal is ignored. 0 and `null` are no edge. */
            matrix?: (number | null)[][];
            /** @description Names the rows and columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too. */
            vertices?: components["schemas"]["Id"][];
            /** @description Pairs to grow from. Every vertex they match stays matched. A previous `matching` is accepted as it is. */
            initialMatching?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ] | {
                source: components["schemas"]["Id"];
                target: components["schemas"]["Id"];
                weight?: number | null;
            })[];
            /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
            compact?: boolean;
        };
        /** @description Lengths are ≥ 0; loops and parallel edges all count. `start` defaults to the first edge's source, and `end` to `start`. */
        PostmanRequest: {
            /** @description Each edge is `[a, b, weight]` or `{source, target, weight}`. Other keys are ignored, with the warning `key-unused`. */
            edges: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number
            ] | {
                source: components["schemas"]["Id"];
                target: components["schemas"]["Id"];
                weight: number;
            })[];
            /** @description Names the rows and columns of `matrix` or any points, or declares the vertices of `edges`, isolated ones too. */
            vertices?: components["schemas"]["Id"][];
            /** @description Where the walk starts. */
            start?: components["schemas"]["Id"];
            /** @description Where it ends, if it need not return. */
            end?: components["schemas"]["Id"];
            /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
            compact?: boolean;
        };
        BipartiteAnswer: {
            /** @description How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`. */
            size: number;
            /** @description Their total cost, score or length. */
            weight: number;
            /** @description With `unmatchedCost` or `loadCost`: their sum. It is not part of `weight`. */
            penalty?: number;
            /** @description With `bottleneck`: the weight of the worst pair, if there is a pair. */
            bottleneck?: number;
            /**
             * Objective
             * @description Whether the total was made as small (`min`) or as large (`max`) as it can be.
             * @enum {string}
             */
            objective: "min" | "max";
            /**
             * Cardinality
             * @description How many pairs were sought. `any`: as many as pay. `maximum`: the most. `full`: the whole smaller side. `perfect`: everyone. `exact`: as many as `pairs`.
             * @enum {string}
             */
            cardinality: "any" | "maximum" | "full" | "perfect" | "exact";
            /** @description The pairs that were chosen: who goes with whom. */
            matching: components["schemas"]["BipartitePair"][];
            /**
             * Unmatched
             * @description The vertices that have no partner, or fewer than their capacity.
             */
            unmatched: {
                /** @description Those of the left side. */
                left: components["schemas"]["Id"][];
                /** @description Those of the right side. */
                right: components["schemas"]["Id"][];
            };
            hallViolator?: components["schemas"]["HallViolator"];
            structure?: components["schemas"]["BipartiteStructure"];
            /** @description With `alternatives`: the next best matchings, best first. */
            alternatives?: components["schemas"]["BipartiteAlternative"][];
            certificate?: components["schemas"]["BipartiteCertificate"];
            /** @description What was guessed or left out, so that the answer may be to another question than you meant. One for each kind. */
            warnings: components["schemas"]["Warning"][];
            read?: components["schemas"]["TableReading"];
            /** @description At most five other ways to read a table, the likeliest first. Each has been tried on it. */
            suggestions?: components["schemas"]["Suggestion"][];
            graph?: components["schemas"]["EchoedGraph"];
        };
        GeneralAnswer: {
            /** @description How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`. */
            size: number;
            /** @description Their total cost, score or length. */
            weight: number;
            /** @description With `unmatchedCost` or `loadCost`: their sum. It is not part of `weight`. */
            penalty?: number;
            /** @description With `bottleneck`: the weight of the worst pair, if there is a pair. */
            bottleneck?: number;
            /**
             * Objective
             * @description Whether the total was made as small (`min`) or as large (`max`) as it can be.
             * @enum {string}
             */
            objective: "min" | "max";
            /**
             * Cardinality
             * @description How many pairs were sought. `any`: as many as pay. `maximum`: the most. `full`: the whole smaller side. `perfect`: everyone. `exact`: as many as `pairs`.
             * @enum {string}
             */
            cardinality: "any" | "maximum" | "full" | "perfect" | "exact";
            /** @description The pairs that were chosen: who goes with whom. */
            matching: components["schemas"]["GeneralPair"][];
            /** @description The vertices that have no partner. */
            unmatched: components["schemas"]["Id"][];
            tutteSet?: components["schemas"]["TutteSet"];
            structure?: components["schemas"]["Decomposition"];
            /** @description With `alternatives`: the next best matchings, best first. */
            alternatives?: components["schemas"]["GeneralAlternative"][];
            certificate?: components["schemas"]["GeneralCertificate"];
            /** @description What was guessed or left out, so that the answer may be to another question than you meant. One for each kind. */
            warnings: components["schemas"]["Warning"][];
            read?: components["schemas"]["TableReading"];
            /** @description At most five other ways to read a table, the likeliest first. Each has been tried on it. */
            suggestions?: components["schemas"]["Suggestion"][];
            graph?: components["schemas"]["EchoedGraph"];
        };
        /** @description The certificate proves that `matching` is maximum, and size = vertices − its pairs. */
        BipartiteCover: {
            /** @description How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`. */
            size: number;
            /** @description Their total cost, score or length. */
            weight: number;
            /** @description The edges that were chosen. Every vertex is in at least one. */
            cover: components["schemas"]["BipartitePair"][];
            /** @description The most pairs that share no vertex. The cover is these, and one edge for each other vertex. */
            matching: components["schemas"]["BipartitePair"][];
            certificate?: components["schemas"]["BipartiteCertificate"];
            /** @description What was guessed or left out, so that the answer may be to another question than you meant. One for each kind. */
            warnings: components["schemas"]["Warning"][];
            read?: components["schemas"]["TableReading"];
            /** @description At most five other ways to read a table, the likeliest first. Each has been tried on it. */
            suggestions?: components["schemas"]["Suggestion"][];
            graph?: components["schemas"]["EchoedGraph"];
        };
        /** @description The certificate proves that `matching` is maximum, and size = vertices − its pairs. */
        GeneralCover: {
            /** @description How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`. */
            size: number;
            /** @description Their total cost, score or length. */
            weight: number;
            /** @description The edges that were chosen. Every vertex is in at least one. */
            cover: components["schemas"]["GeneralPair"][];
            /** @description The most pairs that share no vertex. The cover is these, and one edge for each other vertex. */
            matching: components["schemas"]["GeneralPair"][];
            certificate?: components["schemas"]["GeneralCertificate"];
            /** @description What was guessed or left out, so that the answer may be to another question than you meant. One for each kind. */
            warnings: components["schemas"]["Warning"][];
            read?: components["schemas"]["TableReading"];
            /** @description At most five other ways to read a table, the likeliest first. Each has been tried on it. */
            suggestions?: components["schemas"]["Suggestion"][];
            graph?: components["schemas"]["EchoedGraph"];
        };
        /** @description The shortest walk that takes every edge. */
        PostmanAnswer: {
            /** @description How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`. */
            size: number;
            /** @description Their total cost, score or length. */
            weight: number;
            /** @description The steps in order, each from `source` to `target`. */
            walk: components["schemas"]["GeneralPair"][];
            /** @description The edges that are walked twice. */
            repeated: components["schemas"]["GeneralPair"][];
            /**
             * PostmanCertificate
             * @description The proof: no round is shorter than all the lengths plus all the labels of the sets.
             */
            certificate?: {
                /** @description Sets of corners that an odd number of streets leave, so that every round repeats one of those. */
                oddSets: components["schemas"]["OddSet"][];
                /** @description The most by which any other answer could be better. 0 proves this one the best; fractions may leave a rounding error. */
                gap: number;
            };
            /** @description What was guessed or left out, so that the answer may be to another question than you meant. One for each kind. */
            warnings: components["schemas"]["Warning"][];
            read?: components["schemas"]["TableReading"];
            /** @description At most five other ways to read a table, the likeliest first. Each has been tried on it. */
            suggestions?: components["schemas"]["Suggestion"][];
            graph?: components["schemas"]["EchoedGraph"];
        };
        BipartitePair: {
            /** @description The id of the left vertex: a row of a matrix. */
            left: components["schemas"]["Id"];
            /** @description The id of the right vertex: a column of a matrix. */
            right: components["schemas"]["Id"];
            /** @description The pair's cost, score or distance. It is 1 on a route without weights. */
            weight: number;
            /** @description With `amounts`: how many units the pair carries. `weight` is that of one. */
            amount?: number;
            /** @description The index in the request's edge list. Absent for a matrix. */
            edge?: number;
        };
        GeneralPair: {
            /** @description The id of one end. A step of a walk starts here. */
            source: components["schemas"]["Id"];
            /** @description The id of the other end. */
            target: components["schemas"]["Id"];
            /** @description The pair's cost, score or distance. It is 1 on a route without weights. */
            weight: number;
            /** @description The index in the request's edge list. Absent for a matrix. */
            edge?: number;
        };
        BipartiteAlternative: {
            /** @description How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`. */
            size: number;
            /** @description Their total cost, score or length. */
            weight: number;
            /** @description With `unmatchedCost` or `loadCost`: their sum. It is not part of `weight`. */
            penalty?: number;
            /** @description With `bottleneck`: the weight of the worst pair, if there is a pair. */
            bottleneck?: number;
            /** @description The pairs that were chosen: who goes with whom. */
            matching: components["schemas"]["BipartitePair"][];
        };
        GeneralAlternative: {
            /** @description How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`. */
            size: number;
            /** @description Their total cost, score or length. */
            weight: number;
            /** @description With `unmatchedCost` or `loadCost`: their sum. It is not part of `weight`. */
            penalty?: number;
            /** @description With `bottleneck`: the weight of the worst pair, if there is a pair. */
            bottleneck?: number;
            /** @description The pairs that were chosen: who goes with whom. */
            matching: components["schemas"]["GeneralPair"][];
        };
        /** @description The proof that no other answer is better: labels whose sum bounds the weight of every answer, and which this one reaches. It has been checked. `certificate=false` leaves it out. */
        BipartiteCertificate: {
            /**
             * BipartiteLabels
             * @description A number for each vertex of each side. Counted once for each of its places, they add up to the bound.
             */
            labels: {
                /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                left: {
                    [key: string]: number;
                };
                /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                right: {
                    [key: string]: number;
                };
            };
            /** @description Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides. */
            oddSets: components["schemas"]["OddSet"][];
            /** @description With `groups`: the labels of their bounds that are not 0. */
            groups?: components["schemas"]["GroupLabel"][];
            /** @description A label that counts once for each pair. It is the `threshold`, or it lets the proof hold for a fixed size. */
            pairLabel: number;
            /** @description The most by which any other answer could be better. 0 proves this one the best; fractions may leave a rounding error. */
            gap: number;
            sizeProof?: components["schemas"]["BipartiteSizeProof"];
            /**
             * BipartiteBottleneckProof
             * @description Proves that the worst pair cannot be better: labels as if each edge that is better than `bottleneck` weighed 1, whose bound is below the size.
             */
            bottleneckProof?: {
                /**
                 * BipartiteLabels
                 * @description A number for each vertex of each side. Counted once for each of its places, they add up to the bound.
                 */
                labels: {
                    /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                    left: {
                        [key: string]: number;
                    };
                    /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                    right: {
                        [key: string]: number;
                    };
                };
                /** @description Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides. */
                oddSets: components["schemas"]["OddSet"][];
                /** @description With `groups`: the labels of their bounds that are not 0. */
                groups?: components["schemas"]["GroupLabel"][];
                /** @description A label that counts once for each pair. It is the `threshold`, or it lets the proof hold for a fixed size. */
                pairLabel?: number;
            };
        };
        /** @description The proof that no other answer is better: labels whose sum bounds the weight of every answer, and which this one reaches. It has been checked. `certificate=false` leaves it out. */
        GeneralCertificate: {
            /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
            labels: {
                [key: string]: number;
            };
            /** @description Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides. */
            oddSets: components["schemas"]["OddSet"][];
            /** @description A label that counts once for each pair. It is the `threshold`, or it lets the proof hold for a fixed size. */
            pairLabel: number;
            /** @description The most by which any other answer could be better. 0 proves this one the best; fractions may leave a rounding error. */
            gap: number;
            /**
             * GeneralSizeProof
             * @description Proves that no answer has more pairs: labels as if every weight were 1, whose bound is the size.
             */
            sizeProof?: {
                /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                labels: {
                    [key: string]: number;
                };
                /** @description Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides. */
                oddSets: components["schemas"]["OddSet"][];
            };
            /**
             * GeneralBottleneckProof
             * @description Proves that the worst pair cannot be better: labels as if each edge that is better than `bottleneck` weighed 1, whose bound is below the size.
             */
            bottleneckProof?: {
                /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                labels: {
                    [key: string]: number;
                };
                /** @description Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides. */
                oddSets: components["schemas"]["OddSet"][];
            };
        };
        /** @description Proves that no answer has more pairs: labels as if every weight were 1, whose bound is the size. */
        BipartiteSizeProof: {
            /**
             * BipartiteLabels
             * @description A number for each vertex of each side. Counted once for each of its places, they add up to the bound.
             */
            labels: {
                /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                left: {
                    [key: string]: number;
                };
                /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                right: {
                    [key: string]: number;
                };
            };
            /** @description Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides. */
            oddSets: components["schemas"]["OddSet"][];
            /** @description With `groups`: the labels of their bounds that are not 0. */
            groups?: components["schemas"]["GroupLabel"][];
        };
        OddSet: {
            /** @description The set's share of the proof. It counts for each pair that fits inside: half its members, rounded down. In a postman's proof it counts once. */
            label: number;
            /** @description The members that are in no smaller set. */
            vertices: components["schemas"]["Id"][];
            /** @description The index of the smallest enclosing set, a later one. */
            parent: number | null;
        };
        GroupLabel: {
            /** @description The group's name. */
            group: components["schemas"]["Id"];
            /** @description The vertex whose `each` bound has the label, or `null` for the `total`. */
            vertex: components["schemas"]["Id"] | null;
            /** @description The bound's share of the proof. It counts `max` times, or `min` times if it has the other sign. */
            label: number;
        };
        /** @description Why some are left out, or minimums cannot be met: `vertices` together need more partners than their `neighbors` can give. */
        HallViolator: {
            /**
             * Side
             * @description The side of `vertices`.
             * @enum {string}
             */
            side: "left" | "right";
            /** @description Those who compete for too few partners. */
            vertices: components["schemas"]["Id"][];
            /** @description All the partners that any of them could have. */
            neighbors: components["schemas"]["Id"][];
        };
        /** @description Why some are left out: each odd cluster needs one of `vertices` as a partner, and there are more clusters than those. */
        TutteSet: {
            /** @description The few on whom too many depend for a partner. */
            vertices: components["schemas"]["Id"][];
            /** @description How many clusters of an odd size remain without them. */
            oddComponents: number;
        };
        /** @description With `structure`: who can be left out of an answer with the most pairs, and who never is. */
        Decomposition: {
            /** @description Left out by some maximum matching. */
            missable: components["schemas"]["Id"][];
            /** @description Always matched, and to a missable vertex. */
            barrier: components["schemas"]["Id"][];
            /** @description Always matched, among themselves. */
            core: components["schemas"]["Id"][];
        };
        /** @description With `structure`: who can be left out on each side, and which pairs are forced or impossible. */
        BipartiteStructure: {
            left: components["schemas"]["Decomposition"];
            right: components["schemas"]["Decomposition"];
            /**
             * EdgeClasses
             * @description The pairs in every, and in no, maximum matching.
             */
            edges: {
                /** @description The pairs that every such answer has. */
                always: components["schemas"]["BipartitePair"][];
                /** @description The edges that no such answer has. */
                never: components["schemas"]["BipartitePair"][];
            };
        };
        Warning: {
            /** @description A stable name for the kind of warning, such as `header-guessed`. */
            code: string;
            /** @description What was assumed, and how to change it. */
            message: string;
        };
        Suggestion: {
            /** @description A query string to lay over the request's own. */
            parameters: string;
            /** @description What would then be read. */
            summary: string;
        };
        /** @description How a table or an array was read. */
        TableReading: {
            /** @description What the file was taken for, in a sentence. */
            summary: string;
            /** @description The query string that gives this reading with no guess. */
            parameters: string;
            /** @description With `echo=true`: the cells of a table's first rows, the header first. A 400 has them too. */
            rows?: string[][];
        };
        /** @description With `echo=true`: the input as it was read. */
        EchoedGraph: {
            /** @description The ids of the left side, in order. */
            left?: components["schemas"]["Id"][];
            /** @description The ids of the right side, in order. */
            right?: components["schemas"]["Id"][];
            /** @description The ids of a general graph, in order. */
            vertices?: components["schemas"]["Id"][];
            /** @description The pairs that are allowed, with their weights. */
            edges?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ])[];
            /** @description The weights, row by row. `null` forbids a pair. */
            matrix?: (number | null)[][];
            /** @description The coordinates of each vertex. */
            points?: number[][] | {
                /** @description Points of one length, from 1 to 4096. Every pair weighs its distance. */
                left: number[][];
                /** @description Points of one length, from 1 to 4096. Every pair weighs its distance. */
                right: number[][];
            };
            /**
             * Metric
             * @description Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB.
             * @enum {string}
             */
            metric?: "euclidean" | "squared" | "manhattan" | "cosine" | "haversine" | "standardized" | "mahalanobis" | "tsplib-ceil" | "tsplib-att" | "tsplib-geo";
            /** @description Points: rounds each distance to the nearest integer, as TSPLIB does. */
            round?: boolean;
            /** @description As in a request to this route. */
            calipers?: unknown[];
            /**
             * Objective
             * @description Where the format has a default of its own.
             * @enum {string}
             */
            objective?: "min" | "max";
            /**
             * Capacity
             * @description How many partners a vertex takes, 1 by default. Without `amounts`, a pair is used once.
             */
            capacity?: {
                /** @description One number for the whole side, or a number for each id. */
                left?: number | {
                    [key: string]: number;
                };
                /** @description One number for the whole side, or a number for each id. */
                right?: number | {
                    [key: string]: number;
                };
            };
            /**
             * Capacity
             * @description The fewest partners, where a side table gives them.
             */
            minimum?: {
                /** @description One number for the whole side, or a number for each id. */
                left?: number | {
                    [key: string]: number;
                };
                /** @description One number for the whole side, or a number for each id. */
                right?: number | {
                    [key: string]: number;
                };
            };
            /** @description As in a request to this route. */
            unmatchedCost?: unknown;
            /** @description As in a request. */
            groups?: unknown[];
            /** @description The pairs that are not allowed. */
            forbidden?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ])[];
            /** @description The pairs that a form requires. */
            required?: ([
                components["schemas"]["Id"],
                components["schemas"]["Id"]
            ] | [
                components["schemas"]["Id"],
                components["schemas"]["Id"],
                number | null
            ])[];
        };
        /** @description An RFC 9457 problem document. */
        Problem: {
            /** @description The `code` as a URI. */
            type: string;
            /** @description The kind of error, in a few words. */
            title: string;
            /** @description The HTTP status. */
            status: number;
            /** @description A stable name for the kind of error, such as `invalid-request`. */
            code: string;
            /** @description What is wrong, where, and what would be right. */
            detail: string;
            /** @description A JSON Pointer into the request. */
            pointer?: string;
            /** @description Why the service is overloaded, such as `queue-full`. */
            reason?: string;
            /** @description Of a form with several files: the part that is at fault. */
            part?: string;
            /** @description The line of the file that is at fault, from 1. */
            line?: number;
            /** @description The place in that line, from 1. In a table it is the cell's column. */
            column?: number;
            /** @description What was guessed or left out, so that the answer may be to another question than you meant. One for each kind. */
            warnings?: components["schemas"]["Warning"][];
            read?: components["schemas"]["TableReading"];
            /** @description At most five other ways to read a table, the likeliest first. Each has been tried on it. */
            suggestions?: components["schemas"]["Suggestion"][];
            graph?: components["schemas"]["EchoedGraph"];
            /** @description The most pairs that any answer can have. */
            maximumSize?: number;
            /**
             * Format: int64
             * @description The fewest pairs that meet the minimums and hold the required pairs.
             */
            minimumSize?: number;
            /**
             * Format: int64
             * @description The sum of the minimums that cannot all be met.
             */
            needed?: number;
            /**
             * Format: int64
             * @description The most of that sum that can be met.
             */
            available?: number;
            hallViolator?: components["schemas"]["HallViolator"];
            tutteSet?: components["schemas"]["TutteSet"];
            sizeProof?: components["schemas"]["BipartiteSizeProof"];
            /** @description The vertices that make a cover, a round, so few pairs or the bounds impossible. */
            vertices?: components["schemas"]["Id"][];
            /** @description The groups whose bounds are at fault. */
            groups?: components["schemas"]["Id"][];
        };
        VerifyRequest: {
            /**
             * SolvingRoute
             * @description The route that the request is for.
             * @enum {string}
             */
            route: "/bipartite/max" | "/assignment" | "/general/max" | "/general/weighted" | "/bipartite/edge-cover" | "/general/edge-cover" | "/general/postman";
            /** @description Its JSON request. */
            request: {
                [key: string]: unknown;
            };
            answer: components["schemas"]["ClaimedAnswer"];
        };
        /** @description An answer from anywhere. Only `matching` is needed; `cover` for an edge cover, `walk` for a postman. */
        ClaimedAnswer: {
            matching?: components["schemas"]["ClaimedPair"][];
            cover?: components["schemas"]["ClaimedPair"][];
            walk?: components["schemas"]["ClaimedPair"][];
            repeated?: components["schemas"]["ClaimedPair"][];
            size?: number;
            weight?: number;
            penalty?: number;
            bottleneck?: number | null;
            alternatives?: {
                matching: components["schemas"]["ClaimedPair"][];
                size?: number;
                weight?: number;
                penalty?: number;
                bottleneck?: number | null;
            }[];
            structure?: components["schemas"]["Decomposition"] | components["schemas"]["BipartiteStructure"];
            /** ClaimedCertificate */
            certificate?: {
                labels?: {
                    [key: string]: number;
                } | {
                    /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                    left?: {
                        [key: string]: number;
                    };
                    /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                    right?: {
                        [key: string]: number;
                    };
                };
                /** @description Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides. */
                oddSets?: components["schemas"]["OddSet"][];
                /** @description With `groups`: the labels of their bounds that are not 0. */
                groups?: components["schemas"]["GroupLabel"][];
                pairLabel?: number;
                gap?: number | null;
                /** ClaimedSizeProof */
                sizeProof?: {
                    labels?: {
                        [key: string]: number;
                    } | {
                        /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                        left?: {
                            [key: string]: number;
                        };
                        /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                        right?: {
                            [key: string]: number;
                        };
                    };
                    /** @description Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides. */
                    oddSets?: components["schemas"]["OddSet"][];
                    /** @description With `groups`: the labels of their bounds that are not 0. */
                    groups?: components["schemas"]["GroupLabel"][];
                };
                /** ClaimedBottleneckProof */
                bottleneckProof?: {
                    labels?: {
                        [key: string]: number;
                    } | {
                        /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                        left?: {
                            [key: string]: number;
                        };
                        /** @description Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups. */
                        right?: {
                            [key: string]: number;
                        };
                    };
                    /** @description Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides. */
                    oddSets?: components["schemas"]["OddSet"][];
                    /** @description With `groups`: the labels of their bounds that are not 0. */
                    groups?: components["schemas"]["GroupLabel"][];
                    pairLabel?: number;
                };
            };
        };
        /** @description `[a, b]`, `[a, b, weight]`, or an object as in an answer. */
        ClaimedPair: [
            components["schemas"]["Id"],
            components["schemas"]["Id"]
        ] | [
            components["schemas"]["Id"],
            components["schemas"]["Id"],
            number | null
        ] | {
            left?: components["schemas"]["Id"];
            right?: components["schemas"]["Id"];
            source?: components["schemas"]["Id"];
            target?: components["schemas"]["Id"];
            weight?: number | null;
            amount?: number;
            edge?: number;
        };
        Verification: {
            /** @description The answer is one that the request allows. */
            valid: boolean;
            /** @description Its certificate proves it best; without one, our solve finds none better. */
            optimal: boolean;
            /** @description How many pairs the answer has. */
            size: number;
            /** @description Their total weight, or `null` if the answer is not valid. */
            weight: number | null;
            /** @description With `unmatchedCost` or `loadCost`: their sum, if the answer is valid. */
            penalty?: number;
            /** @description How much better the best is, or with a certificate may be. `null` if no number says so. */
            gap: number | null;
            /** @description The broken rule, with its edge or vertex. */
            reason: string | null;
            /** @description What was guessed or left out, so that the answer may be to another question than you meant. One for each kind. */
            warnings?: components["schemas"]["Warning"][];
        };
        BatchRequest: {
            /** @description At most MAX_BATCH_ITEMS: 10,000 unless the operator has changed it. */
            requests: {
                /**
                 * Route
                 * @description The route that the request is for.
                 * @enum {string}
                 */
                route: "/bipartite/max" | "/assignment" | "/general/max" | "/general/weighted" | "/bipartite/edge-cover" | "/general/edge-cover" | "/general/postman" | "/verify";
                /** @description The JSON body that the route takes. */
                request: {
                    [key: string]: unknown;
                };
            }[];
        };
        BatchAnswer: {
            /** @description One for each request, in the same order. */
            results: {
                /** @description The status that the direct call would have had. */
                status: number;
                /** @description The answer, or the error, that it would have had. */
                body: components["schemas"]["BipartiteAnswer"] | components["schemas"]["GeneralAnswer"] | components["schemas"]["BipartiteCover"] | components["schemas"]["GeneralCover"] | components["schemas"]["PostmanAnswer"] | components["schemas"]["Verification"] | components["schemas"]["Problem"];
            }[];
        };
        Job: {
            /** @description What names the job in `/jobs/{id}`: 128 random bits. */
            id: string;
            /**
             * JobState
             * @description `done`: the result is a 200. `failed`: the result is a problem document.
             * @enum {string}
             */
            state: "queued" | "running" | "done" | "failed" | "cancelled";
            /** @description The route that was called. */
            route: string;
            /**
             * Progress
             * @description How far it has come.
             */
            progress: {
                /**
                 * Phase
                 * @description What is being done.
                 * @enum {string}
                 */
                phase: "queue" | "decode" | "solve" | "check" | "encode";
                /** @description Of the phase, as the solver reports it. */
                fraction: number;
            };
            /** @description How often it has been started. */
            attempts: number;
            /**
             * Format: date-time
             * @description When it was stored.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When the latest attempt began.
             */
            startedAt?: string;
            /**
             * Format: date-time
             * @description When it became done, failed or cancelled.
             */
            finishedAt?: string;
            /**
             * Format: date-time
             * @description When it and its result will be dropped.
             */
            expiresAt?: string;
            /** @description The HTTP status of the result. */
            status?: number;
            /** @description Why it failed, or why the last attempt did. */
            reason?: string;
        };
        Health: {
            /**
             * @description Anything else is an error status, or no reply.
             * @constant
             */
            status: "ok";
        };
    };
    responses: {
        /** @description With `Prefer: respond-async`: the job is stored. `/jobs/{id}/result` will have its answer. */
        Accepted: {
            headers: {
                /** @description `/jobs/{id}` */
                Location?: string;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Job"];
            };
        };
        /** @description `invalid-request`: malformed or ambiguous input. `pointer`, or `line` and `column`, say where. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unauthorized`: API keys are configured, and none matches. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `not-found`: the job is unknown, expired or another key's, or this deployment keeps no jobs. */
        NoSuchJob: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `request-timeout`: the upload stalled. */
        Stalled: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `conflict`: the Idempotency-Key was used for another request. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `too-large`: past a limit, named with the setting that raises it. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unsupported-format`: the body is in no format that is read here. */
        Unsupported: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `internal`: the log has the cause, under the X-Request-Id. */
        Internal: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `overloaded`: the queue or memory is full, the replica is draining, or the job store is down or full. */
        Overloaded: {
            headers: {
                /** @description Seconds to wait. */
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: {
        /** @description `respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly. */
        Prefer: string;
        /** @description With `respond-async`: sending the same request again returns the same job. */
        IdempotencyKey: string;
        /** @description The `id` of a 202 reply. */
        JobId: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    bipartiteMax: {
        parameters: {
            query?: {
                /** @description Adds `structure`: who can be left out, and which pairs are forced. */
                structure?: boolean;
                /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
                compact?: boolean;
                /** @description How many partners each left vertex takes. `capacity.left.ID` sets it for one of them. */
                "capacity.left"?: number;
                /** @description How many partners each right vertex takes. `capacity.right.ID` sets it for one of them. */
                "capacity.right"?: number;
                /** @description The fewest partners of each left vertex. `minimum.left.ID` sets it for one of them. */
                "minimum.left"?: number;
                /** @description The fewest partners of each right vertex. `minimum.right.ID` sets it for one of them. */
                "minimum.right"?: number;
                /** @description For every group of a side table's `group` column: the fewest partners that each vertex of the other side has in it. */
                "groups.each.min"?: number;
                /** @description For every group of a side table's `group` column: the most partners that each vertex of the other side has in it. */
                "groups.each.max"?: number;
                /** @description For every group of a side table's `group` column: the fewest pairs that its members have together. */
                "groups.total.min"?: number;
                /** @description For every group of a side table's `group` column: the most pairs that its members have together. */
                "groups.total.max"?: number;
                /** @description Gives up after this long. Capped by the server's own limit. */
                timeLimitMs?: number;
                /** @description `false` leaves the certificate out of the answer. It is still checked. */
                certificate?: boolean;
                /** @description `true` adds `graph`: the input as it was read, in the form of a JSON request. */
                echo?: boolean;
                /** @description Overrides the format told from the content. */
                format?: "json" | "csv" | "mtx" | "dimacs" | "orlib" | "tsplib" | "npy" | "npz" | "xlsx";
                /** @description The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16. */
                encoding?: string;
                /** @description Whether a weight of 0 means no edge. */
                zeros?: "forbid" | "keep";
                /** @description A workbook's sheet, by name or 1-based position. */
                sheet?: string;
                /** @description Tables: one edge a row, a matrix, ranked choices, or one point a row. */
                layout?: "edges" | "matrix" | "choices" | "points";
                /** @description Tables: whether the first row names the columns. */
                header?: boolean;
                /** @description Tables: whether the first column of a matrix names the rows. */
                rowNames?: boolean;
                /** @description Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with commas between, are joined by a blank. */
                source?: string;
                /** @description Tables: the column of the second end, by name or 1-based position. Several, with commas between, are joined by a blank. */
                target?: string;
                /** @description Tables: the column of the weight, by name or 1-based position. */
                weight?: string;
                /** @description Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names, positions, or ranges such as `7-12`. */
                columns?: string;
                /** @description Tables: columns to leave out, by name, position or range, with commas between. */
                ignore?: string;
                /** @description Tables: how many lines to leave out at the top. */
                skipRows?: number;
                /** @description Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair. */
                values?: string;
                /** @description Tables: whether a matrix's last row or column holds totals. */
                totals?: "none" | "row" | "column" | "both";
                /** @description CSV: what separates the cells. */
                delimiter?: "comma" | "semicolon" | "tab" | "pipe" | "blank";
                /** @description Tables: what parts the choices that one cell lists. */
                separator?: "comma" | "semicolon" | "pipe" | "blank";
                /** @description Tables: `false` reads a line that starts with `#` or `%` as data. */
                comments?: boolean;
                /** @description Tables: the decimal mark. */
                decimal?: "point" | "comma";
                /** @description Tables: whether each column of an edge list is a side, or the sides are to be found from the edges. */
                sides?: "columns" | "graph";
                /** @description Tables: the column of each row's capacity, by name or 1-based position. */
                capacityColumn?: string;
            };
            header?: {
                /** @description `respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description With `respond-async`: sending the same request again returns the same job. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["BipartiteMaxRequest"];
                "application/octet-stream": string;
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description The main file. Points may come as a table for each side instead.
                     */
                    file?: string;
                    /**
                     * Format: binary
                     * @description A table with a row for each left vertex. Its first column is the id. Columns titled `capacity`, `minimum`, `unmatchedCost` and `group` give those.
                     */
                    left?: string;
                    /**
                     * Format: binary
                     * @description The same as `left`, for the right side.
                     */
                    right?: string;
                    /**
                     * Format: binary
                     * @description A table of the pairs that are not allowed.
                     */
                    forbidden?: string;
                    /**
                     * Format: binary
                     * @description A table of the pairs that must be in the answer.
                     */
                    required?: string;
                    /**
                     * Format: binary
                     * @description A JSON object with any options of a JSON request.
                     */
                    options?: string;
                };
            };
        };
        responses: {
            /** @description The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone. */
            200: {
                headers: {
                    /** @description Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy. */
                    "Server-Timing"?: string;
                    /** @description The codes of the warnings, which a CSV answer has no room for. */
                    "Matchproof-Warnings"?: string;
                    /** @description The request's own, or a new one. It is in the service's log. */
                    "X-Request-Id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BipartiteAnswer"];
                    "text/csv": string;
                };
            };
            202: components["responses"]["Accepted"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["Stalled"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["Unsupported"];
            /** @description `infeasible`, with its proof, or `time-limit`. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            500: components["responses"]["Internal"];
            503: components["responses"]["Overloaded"];
        };
    };
    assignment: {
        parameters: {
            query?: {
                /** @description `min` for costs or ranks, `max` for scores. Required, in the body or in the query. With points, `min` by default. */
                objective?: "min" | "max";
                /** @description `maximum` (default): most pairs, then best weight. `full`: fill the smaller side, or fail. `any`: best weight. */
                cardinality?: "maximum" | "full" | "any";
                /** @description Pair only where it pays: optimises Σ (weight − threshold). Implies `cardinality: any`. */
                threshold?: number;
                /** @description Exactly this many pairs. Excludes `cardinality` and `threshold`. */
                pairs?: number;
                /** @description A pair may be used many times, so that capacities are supplies and demands. Each pair has an `amount`. */
                amounts?: boolean;
                /** @description First the worst pair as good as it can be, then the best total. Needs a fixed size. */
                bottleneck?: boolean;
                /** @description Adds up to so many of the next best matchings. Excludes `capacity`, `groups`, `loadCost` and `amounts`. */
                alternatives?: number;
                /** @description Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB. */
                metric?: "euclidean" | "squared" | "manhattan" | "cosine" | "haversine" | "standardized" | "mahalanobis" | "tsplib-ceil" | "tsplib-att" | "tsplib-geo";
                /** @description Points: rounds each distance to the nearest integer, as TSPLIB does. */
                round?: boolean;
                /** @description Points: pairs that weigh more are forbidden. */
                maxDistance?: number;
                /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
                compact?: boolean;
                /** @description How many partners each left vertex takes. `capacity.left.ID` sets it for one of them. */
                "capacity.left"?: number;
                /** @description How many partners each right vertex takes. `capacity.right.ID` sets it for one of them. */
                "capacity.right"?: number;
                /** @description The fewest partners of each left vertex. `minimum.left.ID` sets it for one of them. */
                "minimum.left"?: number;
                /** @description The fewest partners of each right vertex. `minimum.right.ID` sets it for one of them. */
                "minimum.right"?: number;
                /** @description What each unused place of a left vertex costs. `unmatchedCost.left.ID` sets it for one vertex. */
                "unmatchedCost.left"?: number;
                /** @description What each unused place of a right vertex costs. `unmatchedCost.right.ID` sets it for one vertex. */
                "unmatchedCost.right"?: number;
                /** @description The cost of a left vertex's first, second, … partner, such as `0,10,20`. */
                "loadCost.left"?: string;
                /** @description The cost of a right vertex's first, second, … partner, such as `0,10,20`. */
                "loadCost.right"?: string;
                /** @description For every group of a side table's `group` column: the fewest partners that each vertex of the other side has in it. */
                "groups.each.min"?: number;
                /** @description For every group of a side table's `group` column: the most partners that each vertex of the other side has in it. */
                "groups.each.max"?: number;
                /** @description For every group of a side table's `group` column: the fewest pairs that its members have together. */
                "groups.total.min"?: number;
                /** @description For every group of a side table's `group` column: the most pairs that its members have together. */
                "groups.total.max"?: number;
                /** @description Gives up after this long. Capped by the server's own limit. */
                timeLimitMs?: number;
                /** @description `false` leaves the certificate out of the answer. It is still checked. */
                certificate?: boolean;
                /** @description `true` adds `graph`: the input as it was read, in the form of a JSON request. */
                echo?: boolean;
                /** @description Overrides the format told from the content. */
                format?: "json" | "csv" | "mtx" | "dimacs" | "orlib" | "tsplib" | "npy" | "npz" | "xlsx";
                /** @description The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16. */
                encoding?: string;
                /** @description Whether a weight of 0 means no edge. */
                zeros?: "forbid" | "keep";
                /** @description A workbook's sheet, by name or 1-based position. */
                sheet?: string;
                /** @description Tables: one edge a row, a matrix, ranked choices, or one point a row. */
                layout?: "edges" | "matrix" | "choices" | "points";
                /** @description Tables: whether the first row names the columns. */
                header?: boolean;
                /** @description Tables: whether the first column of a matrix names the rows. */
                rowNames?: boolean;
                /** @description Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with commas between, are joined by a blank. */
                source?: string;
                /** @description Tables: the column of the second end, by name or 1-based position. Several, with commas between, are joined by a blank. */
                target?: string;
                /** @description Tables: the column of the weight, by name or 1-based position. */
                weight?: string;
                /** @description Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names, positions, or ranges such as `7-12`. */
                columns?: string;
                /** @description Tables: columns to leave out, by name, position or range, with commas between. */
                ignore?: string;
                /** @description Tables: how many lines to leave out at the top. */
                skipRows?: number;
                /** @description Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair. */
                values?: string;
                /** @description Tables: whether a matrix's last row or column holds totals. */
                totals?: "none" | "row" | "column" | "both";
                /** @description CSV: what separates the cells. */
                delimiter?: "comma" | "semicolon" | "tab" | "pipe" | "blank";
                /** @description Tables: what parts the choices that one cell lists. */
                separator?: "comma" | "semicolon" | "pipe" | "blank";
                /** @description Tables: `false` reads a line that starts with `#` or `%` as data. */
                comments?: boolean;
                /** @description Tables: the decimal mark. */
                decimal?: "point" | "comma";
                /** @description Tables: the weight of a first, second, … choice, such as `1,4,9`. */
                ranks?: string;
                /** @description Tables: the weight of an option that a person did not list, which is otherwise forbidden. */
                unlisted?: number;
                /** @description Tables: whether each column of an edge list is a side, or the sides are to be found from the edges. */
                sides?: "columns" | "graph";
                /** @description Tables: the column of each row's capacity, by name or 1-based position. */
                capacityColumn?: string;
                /** @description Tables: the column of two values that split points into sides, by name or 1-based position. */
                side?: string;
                /** @description With `side`: the value that marks the left side. By default it is the first row's. */
                leftValue?: string;
                /** @description Tables of points: the columns in which a pair must be equal, with commas between. They are no coordinates. */
                exact?: string;
                /** @description Tables of points: written `caliper.NAME`, the most by which a pair may differ in the column NAME. */
                caliper?: number;
            };
            header?: {
                /** @description `respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description With `respond-async`: sending the same request again returns the same job. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["AssignmentRequest"];
                "application/octet-stream": string;
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description The main file. Points may come as a table for each side instead.
                     */
                    file?: string;
                    /**
                     * Format: binary
                     * @description A table with a row for each left vertex. Its first column is the id. Columns titled `capacity`, `minimum`, `unmatchedCost` and `group` give those.
                     */
                    left?: string;
                    /**
                     * Format: binary
                     * @description The same as `left`, for the right side.
                     */
                    right?: string;
                    /**
                     * Format: binary
                     * @description A table of the pairs that are not allowed.
                     */
                    forbidden?: string;
                    /**
                     * Format: binary
                     * @description A table of the pairs that must be in the answer.
                     */
                    required?: string;
                    /**
                     * Format: binary
                     * @description A JSON object with any options of a JSON request.
                     */
                    options?: string;
                };
            };
        };
        responses: {
            /** @description The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone. */
            200: {
                headers: {
                    /** @description Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy. */
                    "Server-Timing"?: string;
                    /** @description The codes of the warnings, which a CSV answer has no room for. */
                    "Matchproof-Warnings"?: string;
                    /** @description The request's own, or a new one. It is in the service's log. */
                    "X-Request-Id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BipartiteAnswer"];
                    "text/csv": string;
                };
            };
            202: components["responses"]["Accepted"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["Stalled"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["Unsupported"];
            /** @description `infeasible`, with its proof, or `time-limit`. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            500: components["responses"]["Internal"];
            503: components["responses"]["Overloaded"];
        };
    };
    generalMax: {
        parameters: {
            query?: {
                /** @description Adds `structure`: who can be left out, and which pairs are forced. */
                structure?: boolean;
                /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
                compact?: boolean;
                /** @description Gives up after this long. Capped by the server's own limit. */
                timeLimitMs?: number;
                /** @description `false` leaves the certificate out of the answer. It is still checked. */
                certificate?: boolean;
                /** @description `true` adds `graph`: the input as it was read, in the form of a JSON request. */
                echo?: boolean;
                /** @description Overrides the format told from the content. */
                format?: "json" | "csv" | "mtx" | "dimacs" | "orlib" | "tsplib" | "npy" | "npz" | "xlsx";
                /** @description The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16. */
                encoding?: string;
                /** @description Whether a weight of 0 means no edge. */
                zeros?: "forbid" | "keep";
                /** @description A workbook's sheet, by name or 1-based position. */
                sheet?: string;
                /** @description Tables: one edge a row, a matrix, ranked choices, or one point a row. */
                layout?: "edges" | "matrix" | "choices" | "points";
                /** @description Tables: whether the first row names the columns. */
                header?: boolean;
                /** @description Tables: whether the first column of a matrix names the rows. */
                rowNames?: boolean;
                /** @description Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with commas between, are joined by a blank. */
                source?: string;
                /** @description Tables: the column of the second end, by name or 1-based position. Several, with commas between, are joined by a blank. */
                target?: string;
                /** @description Tables: the column of the weight, by name or 1-based position. */
                weight?: string;
                /** @description Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names, positions, or ranges such as `7-12`. */
                columns?: string;
                /** @description Tables: columns to leave out, by name, position or range, with commas between. */
                ignore?: string;
                /** @description Tables: how many lines to leave out at the top. */
                skipRows?: number;
                /** @description Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair. */
                values?: string;
                /** @description Tables: whether a matrix's last row or column holds totals. */
                totals?: "none" | "row" | "column" | "both";
                /** @description CSV: what separates the cells. */
                delimiter?: "comma" | "semicolon" | "tab" | "pipe" | "blank";
                /** @description Tables: what parts the choices that one cell lists. */
                separator?: "comma" | "semicolon" | "pipe" | "blank";
                /** @description Tables: `false` reads a line that starts with `#` or `%` as data. */
                comments?: boolean;
                /** @description Tables: the decimal mark. */
                decimal?: "point" | "comma";
            };
            header?: {
                /** @description `respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description With `respond-async`: sending the same request again returns the same job. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["GeneralMaxRequest"];
                "application/octet-stream": string;
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description The main file. Points may come as a table for each side instead.
                     */
                    file?: string;
                    /**
                     * Format: binary
                     * @description A table with a row for each vertex of a general graph. Its first column is the id, and one titled `unmatchedCost` gives that.
                     */
                    vertices?: string;
                    /**
                     * Format: binary
                     * @description A table of the pairs that are not allowed.
                     */
                    forbidden?: string;
                    /**
                     * Format: binary
                     * @description A table of the pairs that must be in the answer.
                     */
                    required?: string;
                    /**
                     * Format: binary
                     * @description A JSON object with any options of a JSON request.
                     */
                    options?: string;
                };
            };
        };
        responses: {
            /** @description The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone. */
            200: {
                headers: {
                    /** @description Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy. */
                    "Server-Timing"?: string;
                    /** @description The codes of the warnings, which a CSV answer has no room for. */
                    "Matchproof-Warnings"?: string;
                    /** @description The request's own, or a new one. It is in the service's log. */
                    "X-Request-Id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["GeneralAnswer"];
                    "text/csv": string;
                };
            };
            202: components["responses"]["Accepted"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["Stalled"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["Unsupported"];
            /** @description `infeasible`, with its proof, or `time-limit`. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            500: components["responses"]["Internal"];
            503: components["responses"]["Overloaded"];
        };
    };
    generalWeighted: {
        parameters: {
            query?: {
                /** @description `min` for costs, `max` for scores. `max` by default, and `min` with points. */
                objective?: "min" | "max";
                /** @description `any` (default with `max`): best weight. `maximum` (default with `min`): most pairs, then best weight. `perfect`: match every vertex, or fail. */
                cardinality?: "any" | "maximum" | "perfect";
                /** @description Pair only where it pays: optimises Σ (weight − threshold). Implies `cardinality: any`. */
                threshold?: number;
                /** @description Exactly this many pairs. Excludes `cardinality` and `threshold`. */
                pairs?: number;
                /** @description First the worst pair as good as it can be, then the best total. Needs a fixed size. */
                bottleneck?: boolean;
                /** @description Adds up to so many of the next best matchings. Excludes `capacity`, `groups`, `loadCost` and `amounts`. */
                alternatives?: number;
                /** @description Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB. */
                metric?: "euclidean" | "squared" | "manhattan" | "cosine" | "haversine" | "standardized" | "mahalanobis" | "tsplib-ceil" | "tsplib-att" | "tsplib-geo";
                /** @description Points: rounds each distance to the nearest integer, as TSPLIB does. */
                round?: boolean;
                /** @description Points: pairs that weigh more are forbidden. */
                maxDistance?: number;
                /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
                compact?: boolean;
                /** @description What each vertex that is left out costs. `unmatchedCost.ID` sets it for one vertex. */
                unmatchedCost?: number;
                /** @description Gives up after this long. Capped by the server's own limit. */
                timeLimitMs?: number;
                /** @description `false` leaves the certificate out of the answer. It is still checked. */
                certificate?: boolean;
                /** @description `true` adds `graph`: the input as it was read, in the form of a JSON request. */
                echo?: boolean;
                /** @description Overrides the format told from the content. */
                format?: "json" | "csv" | "mtx" | "dimacs" | "orlib" | "tsplib" | "npy" | "npz" | "xlsx";
                /** @description The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16. */
                encoding?: string;
                /** @description Whether a weight of 0 means no edge. */
                zeros?: "forbid" | "keep";
                /** @description A workbook's sheet, by name or 1-based position. */
                sheet?: string;
                /** @description Tables: one edge a row, a matrix, ranked choices, or one point a row. */
                layout?: "edges" | "matrix" | "choices" | "points";
                /** @description Tables: whether the first row names the columns. */
                header?: boolean;
                /** @description Tables: whether the first column of a matrix names the rows. */
                rowNames?: boolean;
                /** @description Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with commas between, are joined by a blank. */
                source?: string;
                /** @description Tables: the column of the second end, by name or 1-based position. Several, with commas between, are joined by a blank. */
                target?: string;
                /** @description Tables: the column of the weight, by name or 1-based position. */
                weight?: string;
                /** @description Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names, positions, or ranges such as `7-12`. */
                columns?: string;
                /** @description Tables: columns to leave out, by name, position or range, with commas between. */
                ignore?: string;
                /** @description Tables: how many lines to leave out at the top. */
                skipRows?: number;
                /** @description Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair. */
                values?: string;
                /** @description Tables: whether a matrix's last row or column holds totals. */
                totals?: "none" | "row" | "column" | "both";
                /** @description CSV: what separates the cells. */
                delimiter?: "comma" | "semicolon" | "tab" | "pipe" | "blank";
                /** @description Tables: what parts the choices that one cell lists. */
                separator?: "comma" | "semicolon" | "pipe" | "blank";
                /** @description Tables: `false` reads a line that starts with `#` or `%` as data. */
                comments?: boolean;
                /** @description Tables: the decimal mark. */
                decimal?: "point" | "comma";
                /** @description Tables: the weight of a first, second, … choice, such as `1,4,9`. */
                ranks?: string;
                /** @description Tables: the weight of an option that a person did not list, which is otherwise forbidden. */
                unlisted?: number;
                /** @description Tables of points: the columns in which a pair must be equal, with commas between. They are no coordinates. */
                exact?: string;
                /** @description Tables of points: written `caliper.NAME`, the most by which a pair may differ in the column NAME. */
                caliper?: number;
            };
            header?: {
                /** @description `respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description With `respond-async`: sending the same request again returns the same job. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["GeneralWeightedRequest"];
                "application/octet-stream": string;
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description The main file. Points may come as a table for each side instead.
                     */
                    file?: string;
                    /**
                     * Format: binary
                     * @description A table with a row for each vertex of a general graph. Its first column is the id, and one titled `unmatchedCost` gives that.
                     */
                    vertices?: string;
                    /**
                     * Format: binary
                     * @description A table of the pairs that are not allowed.
                     */
                    forbidden?: string;
                    /**
                     * Format: binary
                     * @description A table of the pairs that must be in the answer.
                     */
                    required?: string;
                    /**
                     * Format: binary
                     * @description A JSON object with any options of a JSON request.
                     */
                    options?: string;
                };
            };
        };
        responses: {
            /** @description The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone. */
            200: {
                headers: {
                    /** @description Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy. */
                    "Server-Timing"?: string;
                    /** @description The codes of the warnings, which a CSV answer has no room for. */
                    "Matchproof-Warnings"?: string;
                    /** @description The request's own, or a new one. It is in the service's log. */
                    "X-Request-Id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["GeneralAnswer"];
                    "text/csv": string;
                };
            };
            202: components["responses"]["Accepted"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["Stalled"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["Unsupported"];
            /** @description `infeasible`, with its proof, or `time-limit`. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            500: components["responses"]["Internal"];
            503: components["responses"]["Overloaded"];
        };
    };
    bipartiteEdgeCover: {
        parameters: {
            query?: {
                /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
                compact?: boolean;
                /** @description Gives up after this long. Capped by the server's own limit. */
                timeLimitMs?: number;
                /** @description `false` leaves the certificate out of the answer. It is still checked. */
                certificate?: boolean;
                /** @description `true` adds `graph`: the input as it was read, in the form of a JSON request. */
                echo?: boolean;
                /** @description Overrides the format told from the content. */
                format?: "json" | "csv" | "mtx" | "dimacs" | "orlib" | "tsplib" | "npy" | "npz" | "xlsx";
                /** @description The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16. */
                encoding?: string;
                /** @description Whether a weight of 0 means no edge. */
                zeros?: "forbid" | "keep";
                /** @description A workbook's sheet, by name or 1-based position. */
                sheet?: string;
                /** @description Tables: one edge a row, a matrix, ranked choices, or one point a row. */
                layout?: "edges" | "matrix" | "choices" | "points";
                /** @description Tables: whether the first row names the columns. */
                header?: boolean;
                /** @description Tables: whether the first column of a matrix names the rows. */
                rowNames?: boolean;
                /** @description Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with commas between, are joined by a blank. */
                source?: string;
                /** @description Tables: the column of the second end, by name or 1-based position. Several, with commas between, are joined by a blank. */
                target?: string;
                /** @description Tables: the column of the weight, by name or 1-based position. */
                weight?: string;
                /** @description Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names, positions, or ranges such as `7-12`. */
                columns?: string;
                /** @description Tables: columns to leave out, by name, position or range, with commas between. */
                ignore?: string;
                /** @description Tables: how many lines to leave out at the top. */
                skipRows?: number;
                /** @description Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair. */
                values?: string;
                /** @description Tables: whether a matrix's last row or column holds totals. */
                totals?: "none" | "row" | "column" | "both";
                /** @description CSV: what separates the cells. */
                delimiter?: "comma" | "semicolon" | "tab" | "pipe" | "blank";
                /** @description Tables: what parts the choices that one cell lists. */
                separator?: "comma" | "semicolon" | "pipe" | "blank";
                /** @description Tables: `false` reads a line that starts with `#` or `%` as data. */
                comments?: boolean;
                /** @description Tables: the decimal mark. */
                decimal?: "point" | "comma";
                /** @description Tables: whether each column of an edge list is a side, or the sides are to be found from the edges. */
                sides?: "columns" | "graph";
            };
            header?: {
                /** @description `respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description With `respond-async`: sending the same request again returns the same job. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["BipartiteEdgeCoverRequest"];
                "application/octet-stream": string;
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description The main file. Points may come as a table for each side instead.
                     */
                    file?: string;
                    /**
                     * Format: binary
                     * @description A table with a row for each left vertex. Its first column is the id. Columns titled `capacity`, `minimum`, `unmatchedCost` and `group` give those.
                     */
                    left?: string;
                    /**
                     * Format: binary
                     * @description The same as `left`, for the right side.
                     */
                    right?: string;
                    /**
                     * Format: binary
                     * @description A JSON object with any options of a JSON request.
                     */
                    options?: string;
                };
            };
        };
        responses: {
            /** @description The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone. */
            200: {
                headers: {
                    /** @description Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy. */
                    "Server-Timing"?: string;
                    /** @description The codes of the warnings, which a CSV answer has no room for. */
                    "Matchproof-Warnings"?: string;
                    /** @description The request's own, or a new one. It is in the service's log. */
                    "X-Request-Id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BipartiteCover"];
                    "text/csv": string;
                };
            };
            202: components["responses"]["Accepted"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["Stalled"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["Unsupported"];
            /** @description `infeasible`, with its proof, or `time-limit`. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            500: components["responses"]["Internal"];
            503: components["responses"]["Overloaded"];
        };
    };
    generalEdgeCover: {
        parameters: {
            query?: {
                /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
                compact?: boolean;
                /** @description Gives up after this long. Capped by the server's own limit. */
                timeLimitMs?: number;
                /** @description `false` leaves the certificate out of the answer. It is still checked. */
                certificate?: boolean;
                /** @description `true` adds `graph`: the input as it was read, in the form of a JSON request. */
                echo?: boolean;
                /** @description Overrides the format told from the content. */
                format?: "json" | "csv" | "mtx" | "dimacs" | "orlib" | "tsplib" | "npy" | "npz" | "xlsx";
                /** @description The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16. */
                encoding?: string;
                /** @description Whether a weight of 0 means no edge. */
                zeros?: "forbid" | "keep";
                /** @description A workbook's sheet, by name or 1-based position. */
                sheet?: string;
                /** @description Tables: one edge a row, a matrix, ranked choices, or one point a row. */
                layout?: "edges" | "matrix" | "choices" | "points";
                /** @description Tables: whether the first row names the columns. */
                header?: boolean;
                /** @description Tables: whether the first column of a matrix names the rows. */
                rowNames?: boolean;
                /** @description Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with commas between, are joined by a blank. */
                source?: string;
                /** @description Tables: the column of the second end, by name or 1-based position. Several, with commas between, are joined by a blank. */
                target?: string;
                /** @description Tables: the column of the weight, by name or 1-based position. */
                weight?: string;
                /** @description Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names, positions, or ranges such as `7-12`. */
                columns?: string;
                /** @description Tables: columns to leave out, by name, position or range, with commas between. */
                ignore?: string;
                /** @description Tables: how many lines to leave out at the top. */
                skipRows?: number;
                /** @description Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair. */
                values?: string;
                /** @description Tables: whether a matrix's last row or column holds totals. */
                totals?: "none" | "row" | "column" | "both";
                /** @description CSV: what separates the cells. */
                delimiter?: "comma" | "semicolon" | "tab" | "pipe" | "blank";
                /** @description Tables: what parts the choices that one cell lists. */
                separator?: "comma" | "semicolon" | "pipe" | "blank";
                /** @description Tables: `false` reads a line that starts with `#` or `%` as data. */
                comments?: boolean;
                /** @description Tables: the decimal mark. */
                decimal?: "point" | "comma";
            };
            header?: {
                /** @description `respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description With `respond-async`: sending the same request again returns the same job. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["GeneralEdgeCoverRequest"];
                "application/octet-stream": string;
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description The main file. Points may come as a table for each side instead.
                     */
                    file?: string;
                    /**
                     * Format: binary
                     * @description A table with a row for each vertex of a general graph. Its first column is the id, and one titled `unmatchedCost` gives that.
                     */
                    vertices?: string;
                    /**
                     * Format: binary
                     * @description A JSON object with any options of a JSON request.
                     */
                    options?: string;
                };
            };
        };
        responses: {
            /** @description The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone. */
            200: {
                headers: {
                    /** @description Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy. */
                    "Server-Timing"?: string;
                    /** @description The codes of the warnings, which a CSV answer has no room for. */
                    "Matchproof-Warnings"?: string;
                    /** @description The request's own, or a new one. It is in the service's log. */
                    "X-Request-Id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["GeneralCover"];
                    "text/csv": string;
                };
            };
            202: components["responses"]["Accepted"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["Stalled"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["Unsupported"];
            /** @description `infeasible`, with its proof, or `time-limit`. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            500: components["responses"]["Internal"];
            503: components["responses"]["Overloaded"];
        };
    };
    postman: {
        parameters: {
            query?: {
                /** @description Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form. */
                compact?: boolean;
                /** @description The id of the vertex where the walk starts. */
                start?: string;
                /** @description The id of the vertex where it ends, if it need not return. */
                end?: string;
                /** @description Gives up after this long. Capped by the server's own limit. */
                timeLimitMs?: number;
                /** @description `false` leaves the certificate out of the answer. It is still checked. */
                certificate?: boolean;
                /** @description `true` adds `graph`: the input as it was read, in the form of a JSON request. */
                echo?: boolean;
                /** @description Overrides the format told from the content. */
                format?: "json" | "csv" | "mtx" | "dimacs" | "orlib" | "tsplib" | "npy" | "npz" | "xlsx";
                /** @description The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16. */
                encoding?: string;
                /** @description Whether a weight of 0 means no edge. */
                zeros?: "forbid" | "keep";
                /** @description A workbook's sheet, by name or 1-based position. */
                sheet?: string;
                /** @description Tables: one edge a row, a matrix, ranked choices, or one point a row. */
                layout?: "edges" | "matrix" | "choices" | "points";
                /** @description Tables: whether the first row names the columns. */
                header?: boolean;
                /** @description Tables: whether the first column of a matrix names the rows. */
                rowNames?: boolean;
                /** @description Tables: the column of the first end, or of the row names, by name or 1-based position. Several, with commas between, are joined by a blank. */
                source?: string;
                /** @description Tables: the column of the second end, by name or 1-based position. Several, with commas between, are joined by a blank. */
                target?: string;
                /** @description Tables: the column of the weight, by name or 1-based position. */
                weight?: string;
                /** @description Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names, positions, or ranges such as `7-12`. */
                columns?: string;
                /** @description Tables: columns to leave out, by name, position or range, with commas between. */
                ignore?: string;
                /** @description Tables: how many lines to leave out at the top. */
                skipRows?: number;
                /** @description Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair. */
                values?: string;
                /** @description Tables: whether a matrix's last row or column holds totals. */
                totals?: "none" | "row" | "column" | "both";
                /** @description CSV: what separates the cells. */
                delimiter?: "comma" | "semicolon" | "tab" | "pipe" | "blank";
                /** @description Tables: what parts the choices that one cell lists. */
                separator?: "comma" | "semicolon" | "pipe" | "blank";
                /** @description Tables: `false` reads a line that starts with `#` or `%` as data. */
                comments?: boolean;
                /** @description Tables: the decimal mark. */
                decimal?: "point" | "comma";
            };
            header?: {
                /** @description `respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description With `respond-async`: sending the same request again returns the same job. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["PostmanRequest"];
                "application/octet-stream": string;
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description The main file. Points may come as a table for each side instead.
                     */
                    file?: string;
                    /**
                     * Format: binary
                     * @description A table with a row for each vertex of a general graph. Its first column is the id, and one titled `unmatchedCost` gives that.
                     */
                    vertices?: string;
                    /**
                     * Format: binary
                     * @description A JSON object with any options of a JSON request.
                     */
                    options?: string;
                };
            };
        };
        responses: {
            /** @description The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone. */
            200: {
                headers: {
                    /** @description Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy. */
                    "Server-Timing"?: string;
                    /** @description The codes of the warnings, which a CSV answer has no room for. */
                    "Matchproof-Warnings"?: string;
                    /** @description The request's own, or a new one. It is in the service's log. */
                    "X-Request-Id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PostmanAnswer"];
                    "text/csv": string;
                };
            };
            202: components["responses"]["Accepted"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["Stalled"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["Unsupported"];
            /** @description `infeasible`, with its proof, or `time-limit`. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            500: components["responses"]["Internal"];
            503: components["responses"]["Overloaded"];
        };
    };
    verify: {
        parameters: {
            query?: {
                /** @description Gives up after this long. Capped by the server's own limit. */
                timeLimitMs?: number;
            };
            header?: {
                /** @description `respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description With `respond-async`: sending the same request again returns the same job. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["VerifyRequest"];
            };
        };
        responses: {
            /** @description The verdict, whether the answer holds or not. */
            200: {
                headers: {
                    /** @description Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy. */
                    "Server-Timing"?: string;
                    /** @description The codes of the warnings, which a CSV answer has no room for. */
                    "Matchproof-Warnings"?: string;
                    /** @description The request's own, or a new one. It is in the service's log. */
                    "X-Request-Id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Verification"];
                };
            };
            202: components["responses"]["Accepted"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["Stalled"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["Unsupported"];
            /** @description `infeasible`, with its proof, or `time-limit`. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            500: components["responses"]["Internal"];
            503: components["responses"]["Overloaded"];
        };
    };
    batch: {
        parameters: {
            query?: {
                /** @description Gives up after this long. Capped by the server's own limit. */
                timeLimitMs?: number;
            };
            header?: {
                /** @description `respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description With `respond-async`: sending the same request again returns the same job. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BatchRequest"];
            };
        };
        responses: {
            /** @description A result for each item. */
            200: {
                headers: {
                    /** @description Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy. */
                    "Server-Timing"?: string;
                    /** @description The codes of the warnings, which a CSV answer has no room for. */
                    "Matchproof-Warnings"?: string;
                    /** @description The request's own, or a new one. It is in the service's log. */
                    "X-Request-Id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BatchAnswer"];
                };
            };
            202: components["responses"]["Accepted"];
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            408: components["responses"]["Stalled"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["Unsupported"];
            /** @description `infeasible`, with its proof, or `time-limit`. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            500: components["responses"]["Internal"];
            503: components["responses"]["Overloaded"];
        };
    };
    getJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The `id` of a 202 reply. */
                id: components["parameters"]["JobId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NoSuchJob"];
            503: components["responses"]["Overloaded"];
        };
    };
    cancelJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The `id` of a 202 reply. */
                id: components["parameters"]["JobId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The cancelled job. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NoSuchJob"];
            503: components["responses"]["Overloaded"];
        };
    };
    getJobResult: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The `id` of a 202 reply. */
                id: components["parameters"]["JobId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The answer, in the form that the submission accepted. */
            200: {
                headers: {
                    /** @description Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy. */
                    "Server-Timing"?: string;
                    /** @description The codes of the warnings, which a CSV answer has no room for. */
                    "Matchproof-Warnings"?: string;
                    /** @description The request's own, or a new one. It is in the service's log. */
                    "X-Request-Id"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BipartiteAnswer"] | components["schemas"]["GeneralAnswer"] | components["schemas"]["BipartiteCover"] | components["schemas"]["GeneralCover"] | components["schemas"]["PostmanAnswer"] | components["schemas"]["Verification"] | components["schemas"]["BatchAnswer"];
                    "text/csv": string;
                };
            };
            /** @description Not finished yet. */
            202: {
                headers: {
                    /** @description Seconds to wait. */
                    "Retry-After"?: number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NoSuchJob"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["Unsupported"];
            /** @description `infeasible`, with its proof, or `time-limit`. */
            422: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
            500: components["responses"]["Internal"];
            503: components["responses"]["Overloaded"];
        };
    };
    health: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Yes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
        };
    };
    readiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Yes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            503: components["responses"]["Overloaded"];
        };
    };
    metrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Prometheus's text format. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            401: components["responses"]["Unauthorized"];
        };
    };
}
