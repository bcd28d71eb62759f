<?php

/**
 * @file
 * Runs the PHP in its argument inside the site in the working directory.
 */

declare(strict_types=1);

use Drupal\Core\DrupalKernel;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpFoundation\Session\Session;
use Symfony\Component\HttpFoundation\Session\Storage\MockArraySessionStorage;

if (PHP_SAPI !== 'cli') {
  exit(1);
}

$loader = require getcwd() . '/autoload.php';
$request = Request::create('/');
$request->setSession(new Session(new MockArraySessionStorage()));
$kernel = DrupalKernel::createFromRequest($request, $loader, 'prod');
$kernel->boot();
$kernel->preHandle($request);
// Drupal's own handler would print an error page, and exit with 0.
set_exception_handler(NULL);
ini_set('display_errors', 'stderr');
eval($argv[1]);
$kernel->terminate($request, new Response());
