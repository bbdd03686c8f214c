# The site on its embedded backend: `docker compose up --build`. The log shows the first password of `admin`.
services:
  site:
    build: .
    restart: unless-stopped
    ports:
      - 127.0.0.1:3000:3000
    environment:
      RAZZLE_PUBLIC_URL: ${PUBLIC_URL:-http://127.0.0.1:3000}
    volumes:
      - data:/app/var

volumes:
  data:
