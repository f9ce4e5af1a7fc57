# docker compose up -d                      one process on SQLite
# docker compose --profile postgres up -d   on PostgreSQL, with POSTGRES_PASSWORD and DATABASE_URL in .env
services:
  reckoner:
    build: .
    env_file: .env
    # These describe the container, whatever .env says of the machine outside.
    environment:
      RECKONER_DATA_DIR: /data
      HOST: 0.0.0.0
      PORT: "8080"
      # With RECKONER_METRICS_PORT, other containers can read /metrics there. That port is not published.
      RECKONER_METRICS_HOST: 0.0.0.0
    ports:
      - "127.0.0.1:8080:8080"
    volumes:
      - data:/data
    depends_on:
      postgres:
        condition: service_healthy
        required: false
    init: true
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    restart: unless-stopped
    stop_grace_period: 30s

  postgres:
    profiles:
      - postgres
    image: postgres:18-alpine
    environment:
      POSTGRES_USER: reckoner
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=reckoner"]
      interval: 5s
    restart: unless-stopped

volumes:
  data:
  postgres:
