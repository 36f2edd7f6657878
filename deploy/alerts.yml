# Example Prometheus rules, for a scrape job named riverledger. Fit the thresholds to your shop's traffic.
groups:
  - name: riverledger
    rules:
      - alert: RiverledgerDown
        expr: up{job="riverledger"} == 0 or riverledger_database_up == 0
        for: 2m
        labels: { severity: page }
        annotations:
          summary: "{{ $labels.instance }} is down or cannot read its ledger."

      - alert: RiverledgerCannotCommit
        expr: sum by (instance) (rate(riverledger_requests_total{outcome="service_unavailable"}[5m])) > 0
        for: 10m
        labels: { severity: page }
        annotations:
          summary: "{{ $labels.instance }} answers 503. Check the disk, the database and the log."

      - alert: RiverledgerWritesFailing
        expr: riverledger_writes_failing == 1
        for: 3m
        labels: { severity: page }
        annotations:
          summary: "The database fails the writes of {{ $labels.instance }}. The log has the cause."

      - alert: RiverledgerJobFailed
        expr: max(riverledger_open_discrepancies{kind="job_failed"}) > 0
        labels: { severity: ticket }
        annotations:
          summary: "An import, an undo or a line's recompute is half done. See the discrepancies."

      - alert: RiverledgerRefusesCredentials
        expr: sum by (door) (increase(riverledger_requests_total{door=~"webhook|callout",outcome="unauthorized"}[15m])) > 5
        labels: { severity: ticket }
        annotations:
          summary: "The {{ $labels.door }} answers 401. Check the secrets and the clock."

      - alert: RiverledgerSlow
        expr: >
          histogram_quantile(0.99,
            sum by (door, le) (rate(riverledger_request_duration_seconds_bucket{door=~"webhook|callout"}[5m]))) > 1
        for: 10m
        labels: { severity: ticket }
        annotations:
          summary: "The {{ $labels.door }} takes over a second. Digital River waits three."

      - alert: RiverledgerQueueFilling
        expr: riverledger_queue_depth > 512
        for: 2m
        labels: { severity: ticket }
        annotations:
          summary: "The write queue of {{ $labels.instance }} is over half full."

      - alert: RiverledgerNoEvents
        expr: min(riverledger_last_event_age_seconds) > 6 * 3600
        labels: { severity: ticket }
        annotations:
          summary: "No event for six hours. Check the webhook at the provider, then run backfill."

      - alert: RiverledgerUnreadableEvent
        expr: max(riverledger_open_discrepancies{kind="unreadable_event"}) > 0
        labels: { severity: ticket }
        annotations:
          summary: "An event could not be read, and may hold credit that is not posted."

      - alert: RiverledgerDiscrepanciesWaiting
        expr: max by (kind) (riverledger_open_discrepancies) > 0
        for: 3d
        labels: { severity: ticket }
        annotations:
          summary: "Discrepancies of the kind {{ $labels.kind }} have been open for three days."
