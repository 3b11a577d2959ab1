import 'reflect-metadata';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Crud, type QueryOptions } from '@dataui/crud';
import { TypeOrmCrudService } from '@dataui/crud-typeorm';
import { Controller, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DataSource, type EntitySchema } from 'typeorm';

export interface Route {
    entity: EntitySchema;
    query?: QueryOptions;
}

// The test runner raises Node's limit for PostgREST's sake. This is the default again.
const NODE_HEADER_LIMIT = 16 * 1024;

/** A Nest app with one stock CRUD controller for each route. The decorators are called as plain functions. */
export async function startNestCrud(url: string, entities: EntitySchema[], routes: Record<string, Route>) {
    const database = await new DataSource({ type: 'postgres', url, entities }).initialize();
    const controllers = Object.entries(routes).map(([path, { entity, query }]) => {
        class CrudController {
            service = new TypeOrmCrudService(database.getRepository(entity));
        }
        Crud({ model: { type: class Model {} }, query })(CrudController);
        Controller(path)(CrudController);
        return CrudController;
    });
    class AppModule {}
    Module({ controllers })(AppModule);
    const app = await NestFactory.create(AppModule, { logger: false, abortOnError: false });
    await app.init();

    const server = createServer({ maxHeaderSize: NODE_HEADER_LIMIT }, app.getHttpAdapter().getInstance());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return {
        url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
        async stop() {
            server.close().closeAllConnections();
            await app.close();
            await database.destroy();
        },
    };
}
