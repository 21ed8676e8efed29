import { headersOf, present, requestBody, responseBody, urlOf } from './parts.ts';
import type { Foreign } from './parts.ts';

// Each keeps its library's own names, so that a redacted path is the one that the code would use.

/** The properties to keep of an error of axios, got or undici. */
export function clientErrorFields(error: Foreign): Foreign | undefined {
  const { code } = error;
  if (error.isAxiosError === true) {
    const { config, response, status = response?.status } = error;
    return present({
      code,
      status,
      config: config && axiosRequest(config),
      response: response && axiosResponse(response),
    });
  }
  if (typeof code !== 'string') return undefined;
  if (code.startsWith('UND_ERR') && 'headers' in error)
    return present({ ...error, headers: headersOf(error.headers), body: responseBody(error.body) });
  const { options, response } = error;
  if (!options?.hooks || !('prefixUrl' in options)) return undefined;
  return present({
    code,
    options: present({
      method: options.method,
      url: urlOf(options.url),
      headers: headersOf(options.headers),
      json: options.json,
      form: options.form,
      body: requestBody(options.body),
    }),
    response: response && {
      statusCode: response.statusCode,
      ...present({ headers: headersOf(response.headers), body: responseBody(response.body) }),
    },
  });
}

/** An answer from axios is a plain object. */
export function isAxiosResponse(value: object): boolean {
  return 'statusText' in value && 'config' in value && 'request' in value;
}

export function axiosResponseFields(response: Foreign): Foreign {
  const config = axiosRequest(response.config ?? {});
  return present({ ...response, ...axiosResponse(response), config, request: undefined });
}

function axiosRequest({ method, baseURL, url, params, headers, data }: Foreign): Foreign {
  return present({
    method,
    baseURL: urlOf(baseURL),
    url: urlOf(url),
    params,
    headers: headersOf(headers),
    data: requestBody(data),
  });
}

function axiosResponse({ status, statusText, headers, data }: Foreign): Foreign {
  return present({ status, statusText, headers: headersOf(headers), data: responseBody(data) });
}
