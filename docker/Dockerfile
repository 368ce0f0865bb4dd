# From the repository's root: docker build -f docker/Dockerfile -t interlab .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY src src
COPY templates templates
COPY static static
RUN mvn -B -q -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 --create-home interlab
COPY --from=build /source/target/quarkus-app /opt/interlab/lib
COPY src/launcher/java.sh /opt/interlab/lib/java.sh
COPY src/dist/interlab /opt/interlab/interlab
USER 10001
WORKDIR /home/interlab
ENV HOME=/home/interlab PATH=/opt/interlab:$PATH
EXPOSE 8080
HEALTHCHECK --interval=10s --start-period=60s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["interlab"]
CMD ["serve", "--host", "0.0.0.0"]
